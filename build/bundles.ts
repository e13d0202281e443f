/** Every library is bundled in, so neither the app nor the npm package has a dependency at run time. */
import { chmodSync, copyFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "vite";
import { LINUX_NAME } from "../electron.config.ts";
import manifest from "../package.json" with { type: "json" };
import { commentFields } from "./field-comments.ts";
import { buildKernels } from "./kernels.ts";
import { LICENCE_LIST, writeLicences } from "./licences.ts";
import { withManual } from "./manual.ts";
import { APP_FOLDER, COMMAND_LINE, ROOT } from "./paths.ts";
import { run, toolScript } from "./processes.ts";

/** On a busy machine the bundler would complain about its own speed. */
const QUIET = { bundlerTimings: false };

interface NodeBundle {
  folder: string;
  /** Output names and their sources. */
  entries: Record<string, string>;
  format?: "es" | "cjs";
  extension?: "js" | "cjs";
}

async function bundleForNode({
  folder,
  entries,
  format = "es",
  extension = "js",
}: NodeBundle): Promise<void> {
  await build({
    configFile: false,
    root: ROOT,
    logLevel: "warn",
    ssr: { noExternal: true },
    build: {
      ssr: true,
      target: "node20",
      outDir: folder,
      emptyOutDir: true,
      license: LICENCE_LIST,
      rolldownOptions: {
        input: entries,
        external: ["electron"],
        checks: QUIET,
        // Chunks sit beside the entries, so that any of them finds the engine's script next to itself.
        output: {
          format,
          // Names stay, so that a stack trace can still be read.
          minify: { compress: false, mangle: false, codegen: { removeWhitespace: true } },
          entryFileNames: `[name].${extension}`,
          chunkFileNames: `[name]-[hash].${extension}`,
          postBanner: ({ name }) => (name === "echobound" ? "#!/usr/bin/env node" : ""),
        },
      },
    },
  });
}

async function main(): Promise<void> {
  await bundleForNode({
    folder: join(APP_FOLDER, "main"),
    entries: { main: "src-main/main.ts", "engine-process": "src-main/engine/engine-process.ts" },
  });
  // A sandboxed preload script must be one CommonJS file.
  await bundleForNode({
    folder: join(APP_FOLDER, "preload"),
    entries: { preload: "src-main/preload/preload.ts" },
    format: "cjs",
    extension: "cjs",
  });
  const { name, productName, version, description, license, author, type } = manifest;
  // Linux's docks match a window to its menu entry by this name.
  const desktopName = `${LINUX_NAME}.desktop`;
  const app = {
    name,
    productName,
    desktopName,
    version,
    description,
    license,
    author,
    type,
    main: "main/main.js",
  };
  copyFileSync(join(ROOT, "build", "icons", "256x256.png"), join(APP_FOLDER, "icon.png"));
  writeFileSync(join(APP_FOLDER, "package.json"), JSON.stringify(app, null, 2));
}

async function renderer(): Promise<void> {
  const { svelte } = await import("@sveltejs/vite-plugin-svelte");
  await build({
    configFile: false,
    root: join(ROOT, "src-renderer"),
    logLevel: "warn",
    plugins: [
      svelte({ configFile: false }),
      { name: "manual", transformIndexHtml: { order: "pre", handler: withManual } },
    ],
    build: {
      // The Chromium of Electron 33, the oldest that the app runs on.
      target: "chrome130",
      outDir: join(APP_FOLDER, "renderer"),
      emptyOutDir: true,
      license: LICENCE_LIST,
      modulePreload: { polyfill: false },
      reportCompressedSize: false,
      chunkSizeWarningLimit: 2000,
      rolldownOptions: {
        checks: QUIET,
        input: ["index.html", "manual/index.html"].map((page) => join(ROOT, "src-renderer", page)),
      },
    },
  });
}

async function app(): Promise<void> {
  await main();
  await renderer();
  writeLicences(APP_FOLDER, ["electron", "inter-ui"]);
}

async function cli(): Promise<void> {
  await bundleForNode({
    folder: join(ROOT, "dist", "cli"),
    entries: { echobound: "src-main/cli/main.ts", "engine-thread": "src-main/engine/engine-thread.ts" },
    // Node starts CommonJS sooner, and a whole study takes little longer than that start.
    format: "cjs",
  });
  writeFileSync(join(dirname(COMMAND_LINE), "package.json"), JSON.stringify({ type: "commonjs" }));
  chmodSync(COMMAND_LINE, 0o755);
  writeLicences(dirname(COMMAND_LINE), ["inter-ui"]);
  // A typical study leaves the bytecode that later ones start from: see src-main/cli/quick-start.ts.
  run(
    process.execPath,
    [COMMAND_LINE, "run", "examples/paper.echobound", "--format", "json", "--jobs", "1"],
    {
      env: { ...process.env, ECHOBOUND_SAVE_BYTECODE: "1" },
      stdio: ["ignore", "ignore", "inherit"],
    },
  );
}

async function library(): Promise<void> {
  const folder = join(ROOT, "dist", "library");
  await bundleForNode({ folder, entries: { index: "src-core/index.ts" } });
  writeLicences(folder);
  rmSync(join(ROOT, "dist", "types"), { recursive: true, force: true });
  run(process.execPath, [toolScript("typescript", "tsc"), "-p", "build/tsconfig.library.json"]);
  await commentFields(join(ROOT, "dist", "types"));
}

export const PARTS = { main, renderer, app, cli, library };

export type Part = keyof typeof PARTS;

export async function buildParts(parts: Part[] = ["app", "cli", "library"]): Promise<void> {
  await buildKernels();
  for (const part of parts) await PARTS[part]();
}
