import { name, quantity, say, type Message } from "../../../../presentation/message.ts";
import { operatingPointName } from "../../names.ts";
import { TIE_DB } from "../../../../constants.ts";
import type { Subject } from "../accuracy.ts";
import { cm, cmPair, gapDb, lead, names, OUT_OF_REACH } from "./phrases.ts";
import { leadDb, type Ranking } from "./ranking.ts";

function place({ scenario }: Subject): Message {
  const power = scenario.heldEqual === "peakPower" && scenario.waveforms.length > 1 && ", equal peak power";
  return say`the operating point (${operatingPointName(scenario, {}, 3)}${power})`;
}

function win({ best, behind, q0Db }: Ranking, where: Message): Message {
  const [runnerUp] = behind;
  const { better, worse, gap } = cmPair(best.rangeCm(q0Db), runnerUp.rangeCm(q0Db));
  const worth = leadDb(best, runnerUp, q0Db);
  const meaning =
    worth === null
      ? say`${name(runnerUp.label)} cannot make up ${OUT_OF_REACH}`
      : say`is worth ${gapDb(worth)} of signal`;
  return say`${name(best.label)} wins at ${where}: its range bound is ${better} against ${worse} for
    ${behind.length > 1 && "the runner-up, "}${name(runnerUp.label)}, a lead of ${gap} that ${meaning}.`;
}

function tie({ best, leaders, behind, q0Db }: Ranking, where: Message): Message {
  const isMeasurable = leaders.every((leader) => (leadDb(best, leader, q0Db) ?? 0) <= TIE_DB);
  const closeness = isMeasurable
    ? say`within ${quantity(TIE_DB, "dB")}`
    : "within the error of the computation";
  const next =
    behind.length > 0 ? say`; ${name(behind[0].label)} trails by ${lead(best, behind[0], q0Db)}` : "";
  return say`${names(leaders)} tie at ${where}, ${closeness}, with a range bound of
    ${cm(best.rangeCm(q0Db))}${next}.`;
}

/** The answer at the operating point. `ranking` is null where no waveform has a bound there. */
export function headlineOf(subject: Subject, ranking: Ranking | null): Message {
  const where = place(subject);
  if (!ranking) return say`There is no range bound at ${where}: the samples cannot identify the delay.`;
  if (ranking.leaders.length > 1) return tie(ranking, where);
  if (ranking.behind.length > 0) return win(ranking, where);
  const bound = cm(ranking.best.rangeCm(ranking.q0Db));
  return subject.facts.length > 1
    ? say`Only ${name(ranking.best.label)} has a range bound at ${where}: ${bound}.`
    : say`With ${name(ranking.best.label)} the range bound at ${where} is ${bound}.`;
}
