/** Which waveform a scenario's report recommends, and under which of the study's checks that fails. */
import { greatest, least } from "d3-array";
import { accuraciesOn, type Accuracy } from "../../analyses/compare/compute/accuracy.ts";
import { meets, needsOf } from "../../analyses/compare/compute/needs.ts";
import type { StudyCurves } from "../../analyses/compare/compute/study-curves.ts";
import type { Finding } from "../../analyses/compare/compute/types.ts";
import { rankingAt, type Ranking } from "../../analyses/compare/compute/verdict/ranking.ts";
import { quantity, say, type Message } from "../../presentation/message.ts";
import { operatingPointOf } from "../../scenario/operating-point.ts";
import { requiredCmOf } from "../../scenario/timing.ts";
import type { Retracker } from "../../scenario/types.ts";
import { formatShort } from "../../text/format.ts";

/** The operating point with one assumption changed, or with a retracker in place of the bound. */
export interface Check {
  topic: Finding["topic"];
  /** Ends a sentence: "behind a 320 MHz receiver". */
  where: Message;
  retracker?: Retracker;
  accuracies: Accuracy[];
}

interface Flown {
  retracker: Retracker;
  isMet: boolean;
  neededDb: number | null;
  rangeCm: number;
}

export interface Choice {
  /** By the bound in flight where there is a requirement, as that is what it is judged by. */
  ranking: Ranking;
  /** The best. Where the requirement is not met, the one that needs the least signal. */
  waveform: Accuracy;
  /** Where `waveform` does not lead as it does in `ranking`. If more signal is needed, at that level. */
  losses: Check[];
  requirement?: {
    isMet: boolean;
    /** Null where no signal will do. */
    neededDb: number | null;
    misses: Check[];
    /**
     * A design flies a retracker, and not the bound. This is the most demanding of those listed that meet the
     * requirement, or else the one that comes nearest.
     */
    flown?: Flown;
  };
}

export function checksOf(study: StudyCurves): Check[] {
  const { scenario, facts, operatingSea, inFlight, narrowReceiver, otherSampling } = study;
  const band = quantity(formatShort(scenario.instrument.bandwidthMHz, 6), "MHz");
  const checks: (Check | null)[] = [
    inFlight && {
      topic: "unknowns",
      where: "with wave height and backscatter unknown",
      accuracies: accuraciesOn(study, inFlight),
    },
    narrowReceiver && {
      topic: "receiver",
      where: say`behind a ${band} receiver`,
      accuracies: accuraciesOn(study, narrowReceiver),
    },
    ...otherSampling.map(({ scenario: { sampling }, sea }): Check => ({
      topic: "sampling",
      where: `at ${sampling.oversampling === 1 ? "one sample" : "two samples"} a cell`,
      accuracies: accuraciesOn(study, sea),
    })),
    {
      topic: "peakPower",
      where: "at equal peak power",
      accuracies: accuraciesOn({ scenario: { ...scenario, heldEqual: "peakPower" }, facts }, operatingSea),
    },
    ...[...new Set(scenario.retrackers)].map((retracker): Check => ({
      topic: "retrackers",
      where: `with ${retracker}`,
      retracker,
      accuracies: accuraciesOn(study, operatingSea, retracker),
    })),
  ];
  return checks.filter((check) => check !== null).filter(({ accuracies }) => accuracies.length > 0);
}

const leads = ({ leaders }: Ranking, { id }: Accuracy): boolean => leaders.some((leader) => leader.id === id);

/** A leader has fallen behind, or a sole winner only ties. */
export function losesLead(before: Ranking, accuracies: Accuracy[]): boolean {
  const after = rankingAt(accuracies, before.q0Db);
  const isTiedNow = before.leaders.length === 1 && after.leaders.length > 1;
  return isTiedNow || !before.leaders.every((leader) => leads(after, leader));
}

const missedBy = ({ id }: Accuracy, among: Accuracy[], requiredCm: number, q0Db: number): boolean =>
  !meets(
    among.filter((other) => other.id === id),
    requiredCm,
    q0Db,
  );

function flownOf(checks: Check[], { id }: Accuracy, requiredCm: number, q0Db: number): Flown | undefined {
  const all = checks.flatMap(({ retracker, accuracies }): Flown[] => {
    const own = accuracies.find((accuracy) => accuracy.id === id);
    if (!retracker || !own) return [];
    const isMet = meets([own], requiredCm, q0Db);
    return [{ retracker, isMet, neededDb: own.q0DbFor(requiredCm), rangeCm: own.rangeCm(q0Db) }];
  });
  const meeting = all.filter(({ isMet }) => isMet);
  return greatest(meeting, ({ neededDb }) => neededDb) ?? least(all, ({ rangeCm }) => rangeCm);
}

/** Null where no waveform has a bound. */
export function choiceOf(study: StudyCurves): Choice | null {
  const { scenario, operatingSea, inFlight } = study;
  const { q0Db } = operatingPointOf(scenario);
  const requiredCm = requiredCmOf(scenario);
  const own = accuraciesOn(study, operatingSea);
  const bounds = requiredCm !== undefined && inFlight ? accuraciesOn(study, inFlight) : own;
  if (own.length === 0 || bounds.length === 0) return null;
  const ranking = rankingAt(bounds, q0Db);
  const checks = checksOf(study);

  function lossesOf(waveform: Accuracy, levelDb: number): Check[] {
    // The other checks keep the scenario's own unknowns, so they tell nothing of a lead that exists only in flight.
    const telling = leads(rankingAt(own, levelDb), waveform)
      ? checks
      : checks.filter(({ topic }) => topic === "retrackers");
    return telling.filter(({ accuracies }) => losesLead(rankingAt(bounds, levelDb), accuracies));
  }

  if (requiredCm === undefined)
    return { ranking, waveform: ranking.best, losses: lossesOf(ranking.best, q0Db) };
  const isMet = meets(bounds, requiredCm, q0Db);
  const waveform = (isMet ? undefined : needsOf(bounds, requiredCm).at(0)?.accuracy) ?? ranking.best;
  const neededDb = waveform.q0DbFor(requiredCm);
  const misses = checks.filter(({ accuracies }) => isMet && missedBy(waveform, accuracies, requiredCm, q0Db));
  return {
    // One that ties, but falls just short of the requirement, is no choice.
    ranking: {
      ...ranking,
      leaders: ranking.leaders.filter((one) => !isMet || meets([one], requiredCm, q0Db)),
    },
    waveform,
    losses: lossesOf(waveform, isMet ? q0Db : (neededDb ?? q0Db)),
    requirement: {
      isMet,
      neededDb,
      misses,
      flown: isMet ? flownOf(checks, waveform, requiredCm, q0Db) : undefined,
    },
  };
}
