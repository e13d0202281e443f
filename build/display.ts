import { spawn } from "node:child_process";
import { once } from "node:events";
import type { Socket } from "node:net";
import { ensureSystemPackages } from "./system-packages.ts";

export function hasDisplay(): boolean {
  return process.platform !== "linux" || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}

/** Where there is no display, starts a virtual one for this process and its children. */
export async function ensureDisplay(): Promise<void> {
  if (hasDisplay()) return;
  ensureSystemPackages(["xvfb"]);
  const server = spawn(
    "Xvfb",
    ["-displayfd", "1", "-screen", "0", "3840x2160x24", "-nolisten", "tcp", "-noreset"],
    {
      stdio: ["ignore", "pipe", "ignore"],
    },
  );
  process.once("exit", () => server.kill());
  const [number] = (await once(server.stdout, "data", { signal: AbortSignal.timeout(30_000) })) as [Buffer];
  process.env.DISPLAY = `:${number.toString().trim()}`;
  server.unref();
  (server.stdout as Socket).unref();
}
