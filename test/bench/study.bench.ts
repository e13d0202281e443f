import { readFileSync } from "node:fs";
import { type RunJob } from "../../src-core/analyses/job.ts";
import { computeCurves } from "../../src-core/model/bounds/curves.ts";
import { readProject } from "../../src-core/scenario/project/read.ts";
import type { Scenario } from "../../src-core/scenario/types.ts";
import { runScenario } from "../../src-core/analyses/compare/compute/run.ts";
import type { BenchRow } from "./row.ts";

const REPEATS = 5;

/** The median CPU time from cached curves to results, warnings and verdict, as after an edit of the signal level. */
async function timeFromCurves(name: string, scenario: Scenario, targetMs: number): Promise<BenchRow> {
  const curves = new Map<string, unknown>();
  const runJob: RunJob = (job, input) => {
    if (job !== computeCurves) return Promise.resolve(job(input, () => {}));
    const key = JSON.stringify(input);
    if (!curves.has(key))
      curves.set(
        key,
        job(input, () => {}),
      );
    return Promise.resolve(curves.get(key) as never);
  };
  const { rows } = await runScenario(scenario, runJob);
  const times: number[] = [];
  for (let repeat = 0; repeat < REPEATS; repeat++) {
    const start = process.cpuUsage();
    await runScenario(scenario, runJob);
    times.push(process.cpuUsage(start).user / 1e3);
  }
  const ms = times.sort((a, b) => a - b)[Math.floor(REPEATS / 2)];
  return {
    name,
    measured: `${ms.toFixed(1)} ms for ${rows.length} rows`,
    target: `at most ${targetMs} ms`,
    met: ms <= targetMs,
  };
}

export async function bench(): Promise<BenchRow[]> {
  const [paper] = readProject(readFileSync("test/fixtures/reference/paper.echobound")).scenarios;
  const largest = {
    ...paper,
    sea: { sigmaZM: [0, 0.5, 1, 2] },
    q0Db: { from: -60, to: -10.002, step: 0.002 },
  };
  return [
    await timeFromCurves("Results and verdict from cached curves, the paper's study", paper, 10),
    await timeFromCurves("Results and verdict from cached curves, the largest grid", largest, 1500),
  ];
}
