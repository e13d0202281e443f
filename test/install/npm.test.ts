import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { ROOT } from "../../build/paths.ts";
import { toolScript } from "../../build/processes.ts";
import reference from "../fixtures/reference/paper.expected.json";
import { scratchFolder } from "../cli/echobound.ts";
import { GROUPED_PASS } from "../unit/main/files/products.ts";
import { hdf5 } from "../unit/main/files/writers.ts";
import { output } from "./run.ts";

const EXPECTED_CM = reference.scenarios[0].rows[0].rangeStdCm;

const CONSUMER = `
import { computeBounds, readProject } from "echobound";
export async function firstRangeCm(text: string): Promise<number | null> {
  return (await computeBounds(readProject(text).scenarios[0])).rows[0].rangeStdCm;
}
`;

const PROJECT = join(ROOT, "test/fixtures/reference/paper.echobound");

const install = (cwd, ...args) =>
  output("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", ...args], { cwd });

async function expectItRuns(command: string, packageFolder: string, cwd: string) {
  const { rows } = JSON.parse(await output(command, ["run", PROJECT, "--format", "json"], { cwd }))
    .scenarios[0];
  expect(rows[0].rangeStdCm / EXPECTED_CM).toBeCloseTo(1, 3);
  expect(await output(command, ["run", join(packageFolder, "examples/paper.echobound")], { cwd })).toContain(
    "MSK",
  );
  writeFileSync(join(cwd, "pass.nc"), await hdf5(GROUPED_PASS));
  const imported = JSON.parse(await output(command, ["import", "pass.nc", "--project", PROJECT], { cwd }));
  expect(imported.scenarios[0].measuredNoise.rangeStdCm).toEqual([6, 7, 8]);
}

test("installed from npm pack, with no other package, the command line and the typed library work", async () => {
  const cwd = scratchFolder();
  await output("npm", ["pack", "--pack-destination", cwd], { cwd: ROOT });
  const [tarball] = readdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), JSON.stringify({ type: "module" }));
  await install(cwd, `./${tarball}`);
  const modules = join(cwd, "node_modules");
  expect(readdirSync(modules).filter((name) => !name.startsWith("."))).toEqual(["echobound"]);
  await expectItRuns(join(modules, ".bin/echobound"), join(modules, "echobound"), cwd);
  for (const part of ["cli", "library"]) {
    expect(readFileSync(join(modules, "echobound/dist", part, "LICENSES.txt"), "utf8")).toContain(
      readFileSync(join(ROOT, "node_modules/zod/LICENSE"), "utf8").trim(),
    );
  }

  writeFileSync(join(cwd, "consumer.ts"), CONSUMER);
  const tsc = [toolScript("typescript", "tsc"), "--strict", "--module", "nodenext", "consumer.ts"];
  expect(await output(process.execPath, tsc, { cwd }).catch(({ stdout }) => stdout)).toBe("");
  const use = `import("./consumer.js").then((m) => m.firstRangeCm(fs.readFileSync(process.argv[1], "utf8"))).then(String).then(console.log)`;
  expect(Number(await output(process.execPath, ["-e", use, PROJECT], { cwd })) / EXPECTED_CM).toBeCloseTo(
    1,
    3,
  );
});

// A global installation does all that a local one does, and has a trap of its own: see build/commands/prepare.ts.
test("installed from a git URL, the command line works", async () => {
  const prefix = scratchFolder();
  await install(prefix, "--global", "--prefix", prefix, `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`);
  await expectItRuns(join(prefix, "bin/echobound"), join(prefix, "lib/node_modules/echobound"), prefix);
});
