/** The paper's closing question: if one waveform must serve on every sea, which gives up least? */
import { TIE_DB } from "../constants.ts";
import { accuraciesOn, type Accuracy } from "../study/accuracy.ts";
import type { Evidence } from "../study/evidence.ts";
import { formatCount } from "../text/format.ts";
import { lead, names, onSea } from "./phrases.ts";
import { leadDb, standingAt } from "./standing.ts";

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

/** Each waveform's worst loss, least first. One that lacks a bound where another has one cannot serve. */
function worstLosses(evidence: Evidence, q0Db: number): { seaCount: number; losses: Loss[] } {
  const seas = [...new Map(evidence.seas.map((sea) => [sea.sigmaZM, sea])).values()];
  const bySea = seas.flatMap((sea) => {
    const accuracies = accuraciesOn(evidence, sea);
    if (accuracies.length === 0) return [];
    const { best, leaders } = standingAt(accuracies, q0Db);
    const losses = accuracies.map((own) => ({
      sigmaZM: sea.sigmaZM,
      own,
      best,
      db: leaders.includes(own) ? 0 : (leadDb(best, own, q0Db) ?? Infinity),
      ratio: own.rangeCm(q0Db) / best.rangeCm(q0Db),
    }));
    return [losses];
  });
  const losses = evidence.facts.flatMap((_, index) => {
    const own = bySea.flatMap((onOneSea) => onOneSea.filter((loss) => loss.own.index === index));
    return own.length === 0 || own.length < bySea.length
      ? []
      : [own.reduce((a, b) => (byLoss(b, a) > 0 ? b : a))];
  });
  return { seaCount: bySea.length === seas.length ? seas.length : 0, losses: losses.sort(byLoss) };
}

export function allSeas(evidence: Evidence, q0Db: number): string | null {
  if (evidence.facts.length < 2) return null;
  const { seaCount, losses } = worstLosses(evidence, q0Db);
  if (seaCount < 2 || losses.length === 0) return null;
  const opening = `If one waveform must serve on ${seaCount === 2 ? "both" : `all ${formatCount(seaCount)}`} seas at this signal level`;
  const cost = ({ own, best, sigmaZM }: Loss): string => `${lead(best, own, q0Db)} ${onSea(sigmaZM)}`;

  const [least] = losses;
  const equals = losses.filter((loss) => loss === least || loss.db - least.db <= TIE_DB);
  const choice = names(equals.map(({ own }) => own).sort((a, b) => a.index - b.index));
  const next = losses.at(equals.length);
  const rival = next ? ` At its worst ${next.own.label} gives up ${cost(next)}.` : "";
  if (equals.length === 1) {
    const price = least.db === 0 ? "it is best or tied on each" : `at its worst it gives up ${cost(least)}`;
    return `${opening}, choose ${choice}: ${price}.${rival}`;
  }
  const price =
    least.db === 0
      ? "each is best or tied on every sea"
      : `at its worst ${least.own.label} gives up ${cost(least)}`;
  return `${opening}, ${choice} do equally well: ${price}.${rival}`;
}
