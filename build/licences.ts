/** The notices that the licences of bundled code ask to go with it, made from what the bundler really took in. */
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./paths.ts";
import { SetUpError } from "./processes.ts";

interface Licence {
  name: string;
  version: string;
  text?: string;
}

/** Has Vite list the packages of a bundle beside it. */
export const LICENCE_LIST = { fileName: "licences.json" };

const read = (...path: string[]) => readFileSync(join(...path), "utf8");

function licenceIn(folder: string): Licence {
  const { name, version } = JSON.parse(read(folder, "package.json")) as Licence;
  const files = readdirSync(folder).filter((file) => /^(LICENSE|NOTICE)(\.txt)?$/.test(file));
  return { name, version, text: files.map((file) => read(folder, file)).join("\n") };
}

/** Some packages give their licence only at the end of their README. */
function licenceInReadme(name: string): string {
  const folder = join(ROOT, "node_modules", name);
  const readme = readdirSync(folder).find((file) => /^readme/i.test(file));
  const text = readme && /^#+ *licen[cs]e\s+(.*copyright.*)/ims.exec(read(folder, readme))?.[1];
  if (!text) throw new SetUpError(`${name} is bundled, but has no licence text to ship with it.`);
  return text;
}

/** Turns the lists under `folder` into its LICENSES.txt. `unseen` names packages that ship outside the bundles. */
export function writeLicences(folder: string, unseen: string[] = []): void {
  const lists = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(LICENCE_LIST.fileName))
    .map((path) => join(folder, path));
  const packages = [
    ...lists.flatMap((list) => JSON.parse(read(list)) as Licence[]),
    // Parts of its standard library are compiled into the kernels.
    ...["assemblyscript", ...unseen].map((name) => licenceIn(join(ROOT, "node_modules", name))),
  ].sort((one, other) => one.name.localeCompare(other.name, "en"));
  const sections = [licenceIn(ROOT), ...packages].map(({ name, version, text }) => {
    const title = `${name} ${version}`;
    return `${title}\n${"=".repeat(title.length)}\n\n${(text || licenceInReadme(name)).trim()}\n`;
  });
  writeFileSync(join(folder, "LICENSES.txt"), [...new Set(sections)].join("\n\n"));
  for (const list of lists) rmSync(list);
}
