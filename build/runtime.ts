/** Finds an Electron to run or package the app on. */
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import manifest from "../package.json" with { type: "json" };
import { APP_FOLDER, RELEASE_FOLDER, ROOT } from "./paths.ts";
import { IS_ROOT, SetUpError, succeeds } from "./processes.ts";
import { fetchSpareRuntime, SPARE_FITS_THIS_MACHINE, SPARE_FOLDER, SPARE_VERSION } from "./spare-runtime.ts";

export type Runtime = "official" | "spare";

/** A way to start the app. */
export interface AppCommand {
  executable: string;
  args: string[];
}

const ELECTRON_PACKAGE = join(ROOT, "node_modules", "electron");
const EXPLAIN_FETCH = new URL("./explain-fetch.js", import.meta.url).href;

/** Chromium refuses to start its sandbox as root. */
export const SANDBOX_ARGS = IS_ROOT ? ["--no-sandbox"] : [];

function officialExecutable(folder = ELECTRON_PACKAGE): string | null {
  const pathFile = join(folder, "path.txt");
  if (!existsSync(pathFile)) return null;
  const executable = join(folder, "dist", readFileSync(pathFile, "utf8"));
  return existsSync(executable) ? executable : null;
}

/** Downloads the official Electron into its package if need be. Gives null, or why it could not. */
export function installElectron(folder = ELECTRON_PACKAGE): string | null {
  if (officialExecutable(folder)) return null;
  console.error("Downloading Electron…");
  const { env } = process;
  // Unlike npm and electron-builder, Electron's installer ignores a proxy unless told.
  const proxied = env.HTTPS_PROXY || env.https_proxy || env.HTTP_PROXY || env.http_proxy;
  const { stderr, error, signal, status } = spawnSync(
    process.execPath,
    ["--no-warnings", "--import", EXPLAIN_FETCH, join(folder, "install.js")],
    { encoding: "utf8", env: proxied ? { ...env, ELECTRON_GET_USE_PROXY: "1" } : env },
  );
  if (officialExecutable(folder)) return null;
  const ending = `Its installer ended with ${signal ?? `status ${status}`}, and left no program in ${folder}`;
  const cause = error?.message ?? /^\w*Error\b.*?: (.+)/m.exec(stderr)?.[1] ?? (stderr.trim() || ending);
  return (
    `Electron ${manifest.devDependencies.electron} could not be installed: ${cause.replace(/\.$/, "")}.\n` +
    "docs/install.md says how to set a proxy or a mirror."
  );
}

/** The official Electron if it can be had, and otherwise the spare one. */
export async function runtimeForTests(): Promise<Runtime> {
  const failure = installElectron();
  if (!failure) return "official";
  if (!SPARE_FITS_THIS_MACHINE) throw new SetUpError(failure);
  console.error(`${failure}\nUsing the spare runtime, Electron ${SPARE_VERSION}.`);
  await fetchSpareRuntime();
  return "spare";
}

/** Whichever an earlier run has fetched, to spare a quick run the wait for the network. */
export async function runtimeAtHand(): Promise<Runtime> {
  if (officialExecutable()) return "official";
  return existsSync(SPARE_FOLDER) ? "spare" : runtimeForTests();
}

/** Runs the bundles in dist/app as they are. */
export function unpackagedApp(runtime: Runtime): AppCommand {
  const official = officialExecutable();
  if (runtime === "official" && official)
    return { executable: official, args: [APP_FOLDER, ...SANDBOX_ARGS] };

  // The spare runtime takes no app as an argument, so a copy of it gets ours as its own.
  const folder = join(RELEASE_FOLDER, "unpackaged");
  const link = join(folder, "resources", "app");
  if (!existsSync(link)) {
    const copyWith = (flags: string) => {
      rmSync(folder, { recursive: true, force: true });
      mkdirSync(RELEASE_FOLDER, { recursive: true });
      return succeeds("cp", [flags, SPARE_FOLDER, folder], { stdio: "ignore" });
    };
    // Hard links are instant, but cannot cross file systems.
    if (!copyWith("-al") && !copyWith("-a")) throw new SetUpError(`Could not copy the runtime to ${folder}.`);
    symlinkSync(APP_FOLDER, link);
  }
  return { executable: join(folder, "electron"), args: SANDBOX_ARGS };
}

/** Where Linux restricts user namespaces, Chromium's sandbox needs its helper to be set-uid root. */
export function sandboxHelperFix(executable: string): string | null {
  const helper = join(dirname(executable), "chrome-sandbox");
  const found = statSync(helper, { throwIfNoEntry: false });
  if (IS_ROOT || !found || (found.uid === 0 && found.mode & 0o4000)) return null;
  return `sudo chown root '${helper}' && sudo chmod 4755 '${helper}'`;
}
