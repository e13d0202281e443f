import { max, mean } from "d3-array";
import { findRoot } from "../../../numerics/roots.ts";
import { soughtSeas } from "../../../scenario/optimum.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { accuraciesOn, type Accuracy, type Subject } from "../../compare/compute/accuracy.ts";
import { askForFacts } from "../../compare/compute/facts.ts";
import type { Sea, SeaSource } from "../../compare/compute/seas.ts";
import type { RunJob } from "../../job.ts";

function meanOf(each: Accuracy[]): Accuracy {
  if (each.length === 1) return each[0];
  const logCm = (q0Db: number): number => mean(each, (one) => Math.log(one.rangeCm(q0Db))) ?? NaN;
  const { highestQ0Db } = each[0];
  return {
    ...each[0],
    relativeError: max(each, (one) => one.relativeError) ?? 0,
    rangeCm: (q0Db) => Math.exp(logCm(q0Db)),
    q0DbFor(rangeCm) {
      const excess = (q0Db: number): number => logCm(q0Db) - Math.log(rangeCm);
      if (excess(highestQ0Db) > 0) return null;
      let lowest = highestQ0Db;
      while (excess(lowest) <= 0) lowest -= 10;
      return findRoot(excess, lowest, lowest + 10, 1e-8);
    },
  };
}

/** The geometric mean of each waveform's bounds on the seas. A waveform that lacks one of them is left out. */
export function meanAccuracies(subject: Subject, seas: Sea[]): Accuracy[] {
  const all = seas.flatMap((sea) => accuraciesOn(subject, sea));
  return subject.facts
    .map((_, index) => all.filter((one) => one.index === index))
    .filter((each) => each.length === seas.length)
    .map(meanOf);
}

/** Each waveform's bound as the search weighs it: on the operating sea, or the mean over all. */
export async function soughtBounds(
  scenario: Scenario,
  runJob: RunJob,
  source: SeaSource,
): Promise<Accuracy[]> {
  const [facts, seas] = await Promise.all([
    askForFacts(scenario, runJob),
    source(scenario, soughtSeas(scenario)),
  ]);
  return meanAccuracies({ scenario, facts }, seas);
}
