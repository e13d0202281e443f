/** Which scenario is best, by how much, and whether that is a fair thing to ask. */
import { TIE_DB } from "../../../../constants.ts";
import {
  joined,
  list,
  name,
  quantity,
  say,
  strong,
  symbols,
  type Message,
} from "../../../../presentation/message.ts";
import { scenarioName } from "../../../../scenario/name.ts";
import { atOperatingPoint, operatingPointOf } from "../../../../scenario/operating-point.ts";
import { secondFactor } from "../../../../scenario/timing.ts";
import type { Scenario } from "../../../../scenario/types.ts";
import { uncapitalised } from "../../../../text/format.ts";
import type { RunJob } from "../../../job.ts";
import { rowsOn } from "../rows.ts";
import { seaSource } from "../seas.ts";
import { operatingCurves, type OperatingCurves } from "../study-curves.ts";
import { cm, cmPair, gapDb, lead, names, OUT_OF_REACH, shortList } from "../verdict/phrases.ts";
import { leadDb, rankingAt, type Ranking } from "../verdict/ranking.ts";
import { resultWarnings } from "../warnings/warnings.ts";
import { designsOf, retrackersOf, type Design } from "./designs.ts";
import { differencesOf } from "./differences.ts";
import { durations, unfairnessOf, type Unfairness } from "./fairness.ts";
import type { Comparison, RankedScenario } from "./types.ts";

/** A scenario with one of these owes its bound to something that is not so. */
const GRAVE: Partial<Record<string, string>> = {
  "duty-cycle": "its pulses do not fit in the time",
  "gain-against-beam": "its antenna gain does not suit its beamwidth",
  "pulses-correlated": "its pulses are taken as independent, but are not",
};

const withWaveform = ({ label, own, point }: Design): Message =>
  say`${name(label)}${point.facts.length > 1 && say` (with ${name(own.label)})`}`;

function answer({ best, leaders, behind }: Ranking<Design>, time: Message): Message {
  if (leaders.length > 1) {
    const isMeasurable = leaders.every((leader) => (leadDb(best, leader, 0) ?? 0) <= TIE_DB);
    return say`${names(leaders)} tie for best, within ${isMeasurable ? quantity(TIE_DB, "dB") : "the error of the computation"},
      with a range bound of ${cm(best.rangeCm(0))} ${time}${behind.length > 0 && say`; ${name(behind[0].label)} trails by ${lead(best, behind[0], 0)}`}.`;
  }
  if (behind.length === 0)
    return say`Only ${name(best.label)} has a range bound: ${cm(best.rangeCm(0))} ${time}.`;
  const [runnerUp] = behind;
  const { better, worse, gap } = cmPair(best.rangeCm(0), runnerUp.rangeCm(0));
  const worth = leadDb(best, runnerUp, 0);
  return say`${withWaveform(best)} is the best scenario: its range bound ${time} is ${better} against ${worse} for
    ${behind.length > 1 && "the runner-up, "}${withWaveform(runnerUp)}, a lead of ${gap} that
    ${worth === null ? say`cannot be made up ${OUT_OF_REACH}` : say`is worth ${gapDb(worth)} of signal`}.`;
}

function unsound(designs: Design[]): Unfairness[] {
  const faults = designs.flatMap(({ label, point }) => {
    const { scenario, operatingSea: sea } = point;
    const results = [{ sea, rows: rowsOn(point, sea, [operatingPointOf(scenario).q0Db]) }];
    const reasons = resultWarnings({ ...point, results }).flatMap(({ code }) => GRAVE[code] ?? []);
    return reasons.length > 0 ? [say`The bound of ${name(label)} is in doubt: ${list(reasons)}.`] : [];
  });
  return faults.length > 0
    ? [{ code: "bound-in-doubt", brief: "a bound is in doubt", message: joined(faults) }]
    : [];
}

/** What flies is a retracker, and the design with the lowest bound need not have the quietest one. */
function otherWithRetrackers(
  points: OperatingCurves[],
  perSecond: boolean,
  { leaders }: Ranking,
): Unfairness[] {
  const designs = designsOf(points, perSecond, retrackersOf);
  if (designs.length < points.length) return [];
  const ranking = rankingAt(designs, 0);
  if (ranking.leaders.some(({ id }) => leaders.some((leader) => leader.id === id))) return [];
  const { best, behind } = ranking;
  const former = behind.find(({ id }) => id === leaders[0].id) ?? behind[0];
  const { better, worse } = cmPair(best.rangeCm(0), former.rangeCm(0));
  const message = say`With each scenario’s best listed retracker instead of the bound, ${name(best.label)} is best:
    ${better} against ${worse} for ${name(former.label)}.`;
  return [{ code: "retrackers-disagree", brief: "the retrackers rank them otherwise", message }];
}

function ranked(design: Design, best: Design): RankedScenario {
  const { id, own, point } = design;
  const rangeStdCm = own.rangeCm(operatingPointOf(point.scenario).q0Db);
  const factor = secondFactor(point.scenario.instrument);
  const behindDb = design === best ? 0 : leadDb(best, design, 0);
  return {
    id,
    waveform: own.id,
    rangeStdCm,
    ...(factor !== undefined && { rangeStd1HzCm: rangeStdCm / factor }),
    behindDb,
  };
}

export function comparisonOf(points: OperatingCurves[]): Comparison {
  const scenarios = points.map(({ scenario }) => scenario);
  const perSecond = scenarios.every(({ instrument }) => secondFactor(instrument) !== undefined);
  const designs = designsOf(points, perSecond);
  const ranking = designs.length > 0 ? rankingAt(designs, 0) : null;
  const faults = [
    ...unfairnessOf(scenarios),
    ...(ranking
      ? [
          ...unsound([...ranking.leaders, ...ranking.behind.slice(0, 1)]),
          ...otherWithRetrackers(points, perSecond, ranking),
        ]
      : []),
  ];
  const differences = differencesOf(scenarios);
  const lasts = perSecond && durations(scenarios);
  const unbounded = scenarios.filter(({ id }) => !designs.some((design) => design.id === id));
  return {
    headline: joined([
      faults.length > 0 && strong(say`This may mislead: ${list(faults.map(({ brief }) => brief))}.`),
      ranking
        ? answer(ranking, perSecond ? say`at ${quantity(1, "Hz")}` : "for one measurement")
        : "No scenario has a range bound.",
      designs.length > 1 &&
        unbounded.length > 0 &&
        say`There is no bound for ${names(unbounded.map((scenario) => ({ label: scenarioName(scenario) })))}.`,
      differences.length > 0 &&
        say`The scenarios differ in ${shortList(differences.map(({ input }) => symbols(uncapitalised(input))))}.`,
      lasts && say`One measurement lasts ${lasts}.`,
    ]),
    winner: designs.length > 1 && ranking?.leaders.length === 1 ? ranking.best.id : null,
    averaging: perSecond ? "second" : "measurement",
    ranking: ranking
      ? designs.toSorted((a, b) => a.rangeCm(0) - b.rangeCm(0)).map((design) => ranked(design, ranking.best))
      : [],
    differences,
    warnings: faults.map(({ code, message }) => ({ code, message })),
  };
}

/** It takes only the curves of each operating sea, which a study of the scenario has asked for already. */
export async function compareScenarios(
  scenarios: Scenario[],
  runJob: RunJob,
  source = seaSource(runJob),
): Promise<Comparison> {
  const points = scenarios.map((scenario) =>
    operatingCurves(atOperatingPoint(scenario), runJob, source, false),
  );
  return runJob(comparisonOf, await Promise.all(points));
}
