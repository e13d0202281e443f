import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { COMMAND_LINE } from "../../build/paths.ts";
import { unpack } from "../../src-core/analyses/packing.ts";
import { expect, test, type App } from "./app.ts";
import { asking } from "./lost-answers.ts";
import { button, field, keyValues, paperCopy, referenceRangeCm, settled } from "./workbench.ts";

/** The paper's LFM on one sea, with a window long enough to keep an engine busy for a while. */
function longStudy(samples: number) {
  const path = paperCopy();
  const project = JSON.parse(readFileSync(path, "utf8"));
  const [scenario] = project.scenarios;
  scenario.sampling.samples = samples;
  scenario.waveforms.length = 1;
  scenario.sea.sigmaZM = [1];
  scenario.q0Db = [-40];
  writeFileSync(path, JSON.stringify(project));
  return { path, scenario };
}

const enginePids = ({ electron }: App): Promise<number[]> =>
  asking(() =>
    electron.evaluate(({ app }) =>
      app.getAppMetrics().flatMap(({ name, pid }) => (name === "Echobound engine" ? pid : [])),
    ),
  );

function isAlive(pid: number): boolean {
  try {
    return (
      process.kill(pid, 0) &&
      !/\) Z /.test(process.platform === "linux" ? readFileSync(`/proc/${pid}/stat`, "utf8") : "")
    );
  } catch {
    return false;
  }
}

/** Starts a study as the window would, and waits until an engine reports progress on it. */
async function startStudy({ page }: App, scenario) {
  return page.evaluateHandle(async (scenario) => {
    const outcome = window.echobound.runTask(-1, "study", { scenario }, false);
    await new Promise((resolve) =>
      window.echobound.onTaskProgress(({ id, fraction }) => id === -1 && fraction > 0 && resolve(null)),
    );
    return { outcome };
  }, scenario);
}

test("an engine killed in mid-run is replaced, and the answer is right", async ({ app }) => {
  const { path, scenario } = longStudy(768);
  await settled(app.page);
  const study = await startStudy(app, scenario);
  const victims = await enginePids(app);
  for (const pid of victims) process.kill(pid, "SIGKILL");

  const outcome = await study.evaluate(({ outcome }) => outcome);
  const printed = execFileSync(process.execPath, [COMMAND_LINE, "run", path, "--format", "json"]);
  const expected = JSON.parse(String(printed)).scenarios[0].rows[0];
  expect((await unpack(outcome.value, async () => {})).rows[0].rangeStdCm).toBeCloseTo(
    expected.rangeStdCm,
    4,
  );
  // Engines start only for work, so new ones show that the job was done again.
  const survivors = await enginePids(app);
  expect(survivors.length).toBeGreaterThan(0);
  expect(survivors.filter((pid) => victims.includes(pid))).toEqual([]);
});

test("engines that keep dying are reported, and the app carries on", async ({ launch }) => {
  const { page, electron } = await launch({ args: [paperCopy()] });
  await settled(page);
  const stopKilling = await electron.evaluateHandle(({ utilityProcess }) => {
    const { fork } = utilityProcess;
    utilityProcess.fork = (...args) => {
      const child = fork(...args);
      return child.once("spawn", () => process.kill(child.pid, "SIGKILL"));
    };
    return () => (utilityProcess.fork = fork);
  });
  for (const pid of await enginePids({ electron })) process.kill(pid, "SIGKILL");
  await field(page, "Pulses").fill("400");
  const failure = page.getByRole("contentinfo").getByRole("alert");
  await expect(failure).toContainText("The engine could not be started");

  await stopKilling.evaluate((stop) => void stop());
  await button(page, "Retry").click();
  await expect(keyValues(page, 0).first()).toHaveText((referenceRangeCm("lfm", 1, -40) / 2).toPrecision(3));
  await expect(failure).toBeHidden();
});

test("cancelling ends the process of a long job, and quitting ends the rest", async ({ app }) => {
  await settled(app.page);
  const study = await startStudy(app, longStudy(2048).scenario);
  const working = await enginePids(app);
  await app.page.evaluate(() => window.echobound.cancelTask(-1));
  expect(await study.evaluate(({ outcome }) => outcome)).toEqual({ status: "cancelled" });
  await expect.poll(() => working.every(isAlive)).toBe(false);

  const engines = await enginePids(app);
  await app.quit();
  await expect.poll(() => engines.filter(isAlive)).toEqual([]);
});
