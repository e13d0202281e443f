/** One parameter swept at the operating point. */
import { without } from "../../../fields/records.ts";
import { InputError } from "../../../text/input-error.ts";
import type { OnProgress, RunJob } from "../../job.ts";
import { checkScenario } from "../../../scenario/check.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import { formatShort, quote } from "../../../text/format.ts";
import type { WhatIf, WhatIfRequest } from "../../compare/compute/detail-types.ts";
import { ascending, evenlySpaced } from "../../../numerics/lists.ts";
import { parametersOf, type Parameter } from "./parameters.ts";
import { withProgress } from "../../progress.ts";
import { seaSource } from "../../compare/compute/seas.ts";
import { whatIfPoint } from "./what-if-point.ts";

const STEPS = 20;

/** A range that spans this ratio or more is swept in equal factors. */
const LOG_RATIO = 20;

/** The scenario with the operating point as its whole grid, and without what a sweep does not need. */
function atOperatingPoint(scenario: Scenario): Scenario {
  const { q0Db, sigmaZM } = operatingPointOf(scenario);
  const studied = without(
    scenario,
    "name",
    "notes",
    "simulation",
    "measuredNoise",
    "moreMeasuredNoise",
    "retracking",
  );
  return {
    ...without(studied, "operatingPoint", "requiredRangeStdCm", "requiredRangeStd1HzCm"),
    sea: { ...scenario.sea, sigmaZM: [sigmaZM] },
    q0Db: [q0Db],
  };
}

function sweptValues(
  { whole, current }: Parameter,
  from: number,
  to: number,
  scale: WhatIf["scale"],
): number[] {
  const even =
    scale === "log"
      ? evenlySpaced(Math.log(from), Math.log(to), STEPS).map(Math.exp)
      : evenlySpaced(from, to, STEPS);
  const inner = even.slice(1, -1).map((value) => Number(value.toPrecision(12)));
  const own = current !== null && current >= from && current <= to ? [current] : [];
  return ascending([from, ...inner, to, ...own].map((value) => (whole ? Math.round(value) : value)));
}

function vary(base: Scenario, parameter: Parameter, value: number): Scenario {
  const varied = parameter.set(base, value);
  // A link budget moves the operating level, and the axis must follow it to be judged by the same limit.
  const level = varied.linkBudget ? operatingPointOf(varied).q0Db : NaN;
  return checkScenario(Number.isFinite(level) ? { ...varied, q0Db: [level] } : varied);
}

export async function whatIf(
  scenario: Scenario,
  request: WhatIfRequest,
  runJob: RunJob,
  onProgress?: OnProgress,
): Promise<WhatIf> {
  const parameter = parametersOf(scenario).find(({ id }) => id === request.parameter);
  if (!parameter)
    throw new InputError(`This scenario has no parameter ${quote(request.parameter)} to sweep.`);
  const [from, to] = [Math.min(request.from, request.to), Math.max(request.from, request.to)];
  if (!Number.isFinite(to - from)) {
    throw new InputError(
      `A sweep needs two numbers as its ends, not ${formatShort(from)} and ${formatShort(to)}.`,
    );
  }
  const scale = parameter.unit !== "dB" && from > 0 && to >= LOG_RATIO * from ? "log" : "linear";
  const base = atOperatingPoint(scenario);
  const values = sweptValues(parameter, from, to, scale);

  const points = await withProgress(runJob, onProgress, 0, (tracked) => {
    const source = seaSource(tracked);
    return Promise.all(
      values.map(async (value) => {
        try {
          const varied = vary(base, parameter, value);
          const [sea] = await source(varied, [operatingPointOf(varied).sigmaZM]);
          return { value, ...(await tracked(whatIfPoint, { scenario: varied, sea })) };
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
          return { value, rows: [], problem: error.problems[0].message, warnings: [] };
        }
      }),
    );
  });
  return { parameter: parameter.id, label: parameter.label, current: parameter.current, scale, points };
}
