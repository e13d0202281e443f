import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { IS_ROOT, run, SetUpError } from "./processes.ts";

export const IS_DEBIAN = existsSync("/etc/debian_version");

function output(script: string): string {
  const env = { ...process.env, PATH: `${process.env.PATH}:/sbin:/usr/sbin` };
  return spawnSync("sh", ["-c", script], { encoding: "utf8", env }).stdout.trim();
}

const program = (name: string) => () => output(`command -v ${name}`) !== "";
const library = (name: string) => () => output("ldconfig -p").includes(name);

/** Debian's packages, each with a check that works on any Linux. */
const IS_PRESENT = {
  "libgtk-3-0": library("libgtk-3.so.0"),
  libnss3: library("libnss3.so"),
  libasound2: library("libasound.so.2"),
  libgbm1: library("libgbm.so.1"),
  fontconfig: program("fc-list"),
  "fonts-dejavu-core": () => output("fc-list :lang=ru") !== "",
  xvfb: program("Xvfb"),
  unzip: program("unzip"),
  chromium: program("chromium"),
  "poppler-utils": program("pdftotext"),
};

export type SystemPackage = keyof typeof IS_PRESENT;

export const ELECTRON_NEEDS: SystemPackage[] = [
  "libgtk-3-0",
  "libnss3",
  "libasound2",
  "libgbm1",
  "fontconfig",
  "fonts-dejavu-core",
];

/** Debian 13 and Ubuntu 24.04 renamed some libraries. */
function currentName(name: string): string {
  return output(`apt-cache show ${name}t64`) === "" ? name : `${name}t64`;
}

export function aptGet(args: string[]): void {
  run("apt-get", ["-y", "-qq", ...args], {
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    stdio: ["ignore", "ignore", "inherit"],
  });
}

/** Installs what is missing if this is root on Debian or Ubuntu, and otherwise fails, naming the command. */
export function ensureSystemPackages(names: SystemPackage[]): void {
  if (process.platform !== "linux") {
    // Not pdftotext, of which Git for Windows has one without the rest.
    if (!names.includes("poppler-utils") || !spawnSync("pdfimages", ["-v"]).error) return;
    const install = process.platform === "darwin" ? "brew install poppler" : "scoop install poppler";
    throw new SetUpError(`The tests read PDFs with Poppler, which is not on the path. Try: ${install}`);
  }
  const missing = names.filter((name) => !IS_PRESENT[name]());
  if (missing.length === 0) return;
  if (!IS_ROOT || !IS_DEBIAN) {
    throw new SetUpError(
      "Some system packages are missing. On Debian or Ubuntu, this installs them:\n\n" +
        `    sudo apt-get install ${missing.map(currentName).join(" ")}\n`,
    );
  }
  console.error(`Installing system packages: ${missing.join(" ")}…`);
  aptGet(["update"]);
  aptGet(["install", "--no-install-recommends", ...missing.map(currentName)]);
}
