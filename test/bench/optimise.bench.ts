import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { medianRuns, runCommand, runOurs } from "./programs.ts";
import type { BenchRow } from "./row.ts";

const REFERENCE = "test/fixtures/reference";
const TRIALS = 4000;

function measure(out: string): BenchRow[] {
  const search = (id: string) =>
    runCommand(
      "optimise",
      `${REFERENCE}/optimum.echobound`,
      "--scenario",
      id,
      "--out",
      out,
      "--format",
      "json",
    );
  const { scenarios: expected } = JSON.parse(readFileSync(`${REFERENCE}/optimum.expected.json`, "utf8"));
  const cases = expected.map(({ id, bestKnownCm }) => {
    const [{ cases, outOfBandShare }] = JSON.parse(search(id).stdout).scenarios;
    const allowed = id === "hard-band" ? 0 : 0.01;
    const excess = cases[0].rangeStdCm / bestKnownCm - 1;
    return {
      name: `The best waveform found for ${id}`,
      measured: `${cases[0].rangeStdCm.toFixed(4)} cm, ${(100 * excess).toFixed(3)}% over the best known; ${(100 * outOfBandShare).toFixed(4)}% outside`,
      target: `at most 0.3% over, and ${100 * allowed}% outside`,
      met: excess <= 0.003 && outOfBandShare <= allowed,
    };
  });

  const [own, paper] = medianRuns(
    5,
    () => search("in-flight"),
    () => runOurs(`${REFERENCE}/paper.echobound`),
  );
  const project = JSON.parse(readFileSync(out, "utf8"));
  const scenario = project.scenarios.find(({ id }) => id === "in-flight");
  writeFileSync(
    out,
    JSON.stringify({ ...project, scenarios: [{ ...scenario, waveforms: scenario.waveforms.slice(-1) }] }),
  );
  const [simulated] = JSON.parse(
    runCommand("simulate", out, "--trials", String(TRIALS), "--format", "json").stdout,
  ).scenarios[0].rows;
  const ratio = simulated.rangeRmseCm / JSON.parse(own.stdout).scenarios[0].cases[0].rangeStdCm;
  return [
    ...cases,
    {
      name: "The in-flight search with its verdict, against the paper's study, as whole processes on one core",
      measured: `${own.seconds.toFixed(2)} s against ${paper.seconds.toFixed(2)} s: ${(own.seconds / paper.seconds).toFixed(1)} times`,
      target: "at most 30 times",
      met: own.seconds <= 30 * paper.seconds,
    },
    {
      name: "The optimal estimator on simulated echoes of that waveform",
      measured: `${ratio.toFixed(3)} of the bound, in ${TRIALS} trials`,
      target: "within 5%",
      met: Math.abs(ratio - 1) <= 0.05,
    },
  ];
}

export function bench(): BenchRow[] {
  const folder = mkdtempSync(join(tmpdir(), "echobound-bench-"));
  try {
    return measure(join(folder, "best.echobound"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
