/** The paper's closing question: if one waveform must serve on every sea, which gives up least? */
import { name, say, type Message } from "../../../../presentation/message.ts";
import { TIE_DB } from "../../../../constants.ts";
import { accuraciesOn, type Accuracy, type Subject } from "../accuracy.ts";
import type { StudyCurves } from "../study-curves.ts";
import type { Sea } from "../seas.ts";
import { bothOrAll, gapCm, gapDb, names, onSea, OUT_OF_REACH } from "./phrases.ts";
import { leadDb, rankingAt } from "./ranking.ts";

/** How far a waveform trails the best on one sea. A tie costs nothing. */
interface Loss {
  sigmaZM: number;
  own: Accuracy;
  best: Accuracy;
  db: number;
  /** Ranks losses that no signal makes up, whose `db` is infinite. */
  ratio: number;
}

const byLoss = (a: Loss, b: Loss): number => (a.db === b.db ? a.ratio - b.ratio : a.db - b.db);

/** Each waveform's worst loss, least first. One that lacks a bound on some sea cannot serve. */
function worstLosses(subject: Subject, seas: Sea[], q0Db: number): Loss[] {
  const all = seas.flatMap((sea) => {
    const accuracies = accuraciesOn(subject, sea);
    if (accuracies.length === 0) return [];
    const { best, leaders } = rankingAt(accuracies, q0Db);
    return accuracies.map((own) => ({
      sigmaZM: sea.sigmaZM,
      own,
      best,
      db: leaders.includes(own) ? 0 : (leadDb(best, own, q0Db) ?? Infinity),
      ratio: own.rangeCm(q0Db) / best.rangeCm(q0Db),
    }));
  });
  return subject.facts
    .map((_, index) => all.filter(({ own }) => own.index === index))
    .filter((losses) => losses.length === seas.length)
    .map((losses) => losses.reduce((a, b) => (byLoss(b, a) > 0 ? b : a)))
    .sort(byLoss);
}

function cost({ own, best, sigmaZM, db }: Loss, q0Db: number): Message {
  const gap = gapCm(best, own, q0Db);
  return db === Infinity
    ? say`${gap} ${onSea(sigmaZM)}, which it cannot make up ${OUT_OF_REACH}`
    : say`${gapDb(db)} (${gap}, ${onSea(sigmaZM)})`;
}

export function allSeas(study: StudyCurves, q0Db: number): Message | null {
  if (study.facts.length < 2) return null;
  const seas = [...new Map(study.seas.map((sea) => [sea.sigmaZM, sea])).values()];
  const losses = seas.length > 1 ? worstLosses(study, seas, q0Db) : [];
  if (losses.length === 0) return null;
  const opening = say`If one waveform must serve on ${bothOrAll(seas.length)} seas at this signal level`;

  const [least] = losses;
  const equals = losses.filter((loss) => loss === least || loss.db - least.db <= TIE_DB);
  const choice = names(equals.map(({ own }) => own).sort((a, b) => a.index - b.index));
  const [advice, who] =
    equals.length > 1
      ? [say`${choice} do about equally well`, name(least.own.label)]
      : [say`choose ${choice}`, "it"];
  const neverLoses = equals.every(({ db }) => db === 0);
  const price =
    least.db > 0
      ? say`${who} gives up at most ${cost(least, q0Db)}`
      : say`${neverLoses && equals.length > 1 ? "each" : who} is best or tied on every one`;
  const next = losses.at(equals.length);
  const rival = next ? say` ${name(next.own.label)} would give up as much as ${cost(next, q0Db)}.` : "";
  return say`${opening}, ${advice}: ${price}.${rival}`;
}
