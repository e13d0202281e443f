import { copyFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { ROOT } from "../../build/paths.ts";
import { toolScript } from "../../build/processes.ts";
import reference from "../fixtures/reference/paper.expected.json";
import { scratchFolder } from "../cli/echobound.ts";
import { output } from "./run.ts";

const EXPECTED_CM = reference.scenarios[0].rows[0].rangeStdCm;

const CONSUMER = `
import { computeBounds, readProject } from "echobound";
export async function firstRangeCm(text: string): Promise<number | null> {
  return (await computeBounds(readProject(text).scenarios[0])).rows[0].rangeStdCm;
}
`;

const SOURCES = {
  async "npm pack"(folder) {
    await output("npm", ["pack", "--pack-destination", folder], { cwd: ROOT });
    return join(folder, readdirSync(folder)[0]);
  },
  "a git URL": async () => `git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`,
};

test.each(Object.keys(SOURCES))(
  "installed from %s, the command line and the library work",
  async (source) => {
    const cwd = scratchFolder();
    const spec = await SOURCES[source](cwd);
    writeFileSync(join(cwd, "package.json"), JSON.stringify({ type: "module" }));
    await output("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", spec], { cwd });
    expect(readdirSync(join(cwd, "node_modules")).filter((name) => !name.startsWith("."))).toEqual([
      "echobound",
    ]);

    const echobound = (...args) => output(join(cwd, "node_modules/.bin/echobound"), args, { cwd });
    copyFileSync(join(ROOT, "test/fixtures/reference/paper.echobound"), join(cwd, "paper.echobound"));
    const { rows } = JSON.parse(await echobound("run", "paper.echobound", "--format", "json")).scenarios[0];
    expect(rows[0].rangeStdCm / EXPECTED_CM).toBeCloseTo(1, 3);
    expect(await echobound("run", "node_modules/echobound/examples/paper.echobound")).toContain("MSK");

    // The types must hold with nothing else installed.
    writeFileSync(join(cwd, "consumer.ts"), CONSUMER);
    const tsc = [toolScript("typescript", "tsc"), "--strict", "--module", "nodenext", "consumer.ts"];
    await output(process.execPath, tsc, { cwd });
    const use = `import("./consumer.js").then((m) => m.firstRangeCm(fs.readFileSync("paper.echobound", "utf8"))).then(String).then(console.log)`;
    expect(Number(await output(process.execPath, ["-e", use], { cwd })) / EXPECTED_CM).toBeCloseTo(1, 3);
  },
);
