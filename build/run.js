// Runs one of the scripts in this folder, first installing the project's packages if they are missing or stale.
// Plain JavaScript with no imports from packages, because on a fresh clone there are none.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const readJson = (...path) => JSON.parse(readFileSync(join(root, ...path), "utf8"));

function nodeIsNewEnough() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  return major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19);
}

function packagesAreCurrent() {
  const locked = readJson("package-lock.json").packages;
  return Object.keys(readJson("package.json").devDependencies).every((name) => {
    const folder = `node_modules/${name}`;
    return (
      existsSync(join(root, folder, "package.json")) &&
      readJson(folder, "package.json").version === locked[folder]?.version
    );
  });
}

if (!nodeIsNewEnough()) {
  console.error(`Echobound needs Node 20.19, or 22.12 or later. This is Node ${process.versions.node}.`);
  process.exit(1);
}

if (!packagesAreCurrent()) {
  console.error("Installing the project's packages (npm ci)…");
  // The last three flags undo what `npm install --global` and `npm pack --dry-run` pass down to scripts.
  const command =
    "npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error " +
    "--global=false --prefix=. --dry-run=false";
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

const [script, ...args] = process.argv.slice(2);
const { status } = spawnSync(process.execPath, ["--import", "tsx", `build/commands/${script}.ts`, ...args], {
  cwd: root,
  stdio: "inherit",
});
process.exit(status ?? 1);
