import { TIE_DB } from "../../../../constants.ts";
import { operatingPointOf } from "../../../../scenario/operating-point.ts";
import { echoSnrOverQ0Db } from "../../../../scenario/units.ts";
import type { Subject } from "../accuracy.ts";
import { cm, cmPair, db, gapDb, lead, names, OUT_OF_REACH, waveHeight } from "./phrases.ts";
import { leadDb, type Ranking } from "./ranking.ts";

function operatingPointName({ scenario }: Subject): string {
  const { q0Db, sigmaZM } = operatingPointOf(scenario);
  const sea = sigmaZM === 0 ? "calm sea" : `wave height ${waveHeight(sigmaZM)}`;
  const power =
    scenario.heldEqual === "peakPower" && scenario.waveforms.length > 1 ? ", equal peak power" : "";
  return `the operating point (echo SNR ${db(q0Db + echoSnrOverQ0Db(scenario))}, ${sea}${power})`;
}

function win({ best, behind, q0Db }: Ranking, where: string): string {
  const [runnerUp] = behind;
  const { better, worse, gap } = cmPair(best.rangeCm(q0Db), runnerUp.rangeCm(q0Db));
  const worth = leadDb(best, runnerUp, q0Db);
  return (
    `${best.label} wins at ${where}: its range bound is ${better} against ${worse} for ` +
    `${behind.length > 1 ? "the runner-up, " : ""}${runnerUp.label}, a lead of ${gap} that ` +
    (worth === null
      ? `${runnerUp.label} cannot make up ${OUT_OF_REACH}.`
      : `is worth ${gapDb(worth)} of signal.`)
  );
}

function tie({ best, leaders, behind, q0Db }: Ranking, where: string): string {
  const isMeasurable = leaders.every((leader) => (leadDb(best, leader, q0Db) ?? 0) <= TIE_DB);
  const closeness = isMeasurable ? `within ${TIE_DB} dB` : "within the error of the computation";
  const next = behind.length > 0 ? `; ${behind[0].label} trails by ${lead(best, behind[0], q0Db)}` : "";
  return `${names(leaders)} tie at ${where}, ${closeness}, with a range bound of ${cm(best.rangeCm(q0Db))}${next}.`;
}

/** The answer at the operating point. `ranking` is null where no waveform has a bound there. */
export function headlineOf(subject: Subject, ranking: Ranking | null): string {
  const where = operatingPointName(subject);
  if (!ranking) return `There is no range bound at ${where}: the samples cannot identify the delay.`;
  if (ranking.leaders.length > 1) return tie(ranking, where);
  if (ranking.behind.length > 0) return win(ranking, where);
  const bound = cm(ranking.best.rangeCm(ranking.q0Db));
  return subject.facts.length > 1
    ? `Only ${ranking.best.label} has a range bound at ${where}: ${bound}.`
    : `With ${ranking.best.label} the range bound at ${where} is ${bound}.`;
}
