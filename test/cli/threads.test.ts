import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { COMMAND_LINE } from "../../build/paths.ts";
import { scratchFolder } from "./echobound.ts";

/** Loaded ahead of the command line, to see its threads come, and to spoil them on request. */
const SPY = `
import { isMainThread, threadId } from "node:worker_threads";
if (isMainThread) process.on("worker", () => console.error("thread started"));
else if (threadId <= Number(process.env.DOOMED_THREADS)) process.exit(1);
`;

function run(samples: number, jobs: number, env = {}) {
  const folder = scratchFolder();
  const project = JSON.parse(readFileSync("test/fixtures/reference/paper.echobound", "utf8"));
  Object.assign(project.scenarios[0], { sea: { sigmaZM: [0.5, 1] }, q0Db: [-40] });
  project.scenarios[0].sampling.samples = samples;
  const [path, spy] = [join(folder, "study.echobound"), join(folder, "spy.mjs")];
  writeFileSync(path, JSON.stringify(project));
  writeFileSync(spy, SPY);
  const args = [
    "--import",
    pathToFileURL(spy).href,
    COMMAND_LINE,
    "run",
    path,
    "--format=json",
    `--jobs=${jobs}`,
  ];
  const child = spawn(process.execPath, args, { env: { ...process.env, ...env } });
  const printed = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) child[stream].on("data", (text) => (printed[stream] += text));
  return { child, ended: once(child, "close").then(([status, signal]) => ({ status, signal, ...printed })) };
}

test("one job starts no thread; more give the same answer, even if a thread dies", async () => {
  const alone = await run(512, 1).ended;
  expect(alone).toMatchObject({ status: 0, stderr: "", stdout: expect.stringContaining("rangeStdCm") });
  expect(await run(512, 3).ended).toEqual({ ...alone, stderr: "thread started\n".repeat(2) });
  expect(await run(512, 2, { DOOMED_THREADS: "1" }).ended).toEqual({
    ...alone,
    stderr: "thread started\n".repeat(2),
  });
});

test("Ctrl+C stops the work where it is", async () => {
  const { child, ended } = run(512, 2);
  await once(child.stderr, "data");
  child.kill("SIGINT");
  expect(await ended).toMatchObject({ signal: "SIGINT", stdout: "" });
});
