/** Where the answer flips: along the signal level on the operating sea, and along the seas at the operating level. */
import { echoSnrOverQ0Db } from "../scenario/units.ts";
import { accuraciesOn } from "../study/accuracy.ts";
import { breakEvensOf, scanLevels } from "../study/break-evens.ts";
import type { Evidence } from "../study/evidence.ts";
import { levelSpanDb } from "../study/spans.ts";
import { seaLeads } from "../study/sea-flips.ts";
import { formatFixed, formatList, formatShort } from "../text/format.ts";
import { db, names, seaName, waveHeight } from "./phrases.ts";
import { tiedThroughout } from "./standing.ts";

/** "LFM is best from A to B, MSK from there to C and LFM from there to D". */
function stretches(start: string, parts: { label: string; end: string }[]): string {
  const [first, ...rest] = parts;
  const clauses = rest.map(({ label, end }) => `${label} from there to ${end}`);
  const opening = `${first.label} is best ${start} to ${first.end}`;
  return `${opening}, ${rest.length > 1 ? formatList(clauses) : `and ${clauses[0]}`}`;
}

const tieFor = (tied: unknown[], all: unknown[]): string =>
  tied.length < all.length ? "tie for best" : "tie";

export function snrFlips(evidence: Evidence): string | null {
  const accuracies = accuraciesOn(evidence, evidence.operatingSea);
  if (accuracies.length < 2) return null;
  const offsetDb = echoSnrOverQ0Db(evidence.scenario);
  const [lowestDb, highestDb] = levelSpanDb(evidence.scenario);
  const [lowest, highest] = [formatFixed(lowestDb + offsetDb, 1), db(highestDb + offsetDb)];
  const everywhere = `at every echo SNR from ${lowest} to ${highest}`;

  const tied = tiedThroughout(scanLevels(lowestDb, highestDb).map((q0Db) => ({ accuracies, q0Db })));
  if (tied.length > 0) return `On this sea ${names(tied)} ${tieFor(tied, accuracies)} ${everywhere}.`;
  const { first, crossings } = breakEvensOf(accuracies, lowestDb, highestDb);
  if (crossings.length === 0) return `On this sea ${first.label} is best ${everywhere}.`;
  const parts = [
    ...crossings.map(({ q0Db, below }) => ({
      label: below.label,
      end: `${db(q0Db + offsetDb)} (q0 = ${db(q0Db)})`,
    })),
    { label: crossings[crossings.length - 1].above.label, end: highest },
  ];
  return `On this sea the answer flips with the signal: ${stretches(`at echo SNRs from ${lowest}`, parts)}.`;
}

export function seaFlips(evidence: Evidence, q0Db: number): string | null {
  const { facts, seas, operatingSea, flipSeas } = evidence;
  const all = [...seas, operatingSea, ...flipSeas];
  const cases = all
    .map((sea) => ({ accuracies: accuraciesOn(evidence, sea), q0Db }))
    .filter(({ accuracies }) => accuracies.length > 0);
  const leads = seaLeads(evidence, all, q0Db);
  if (!leads || leads.calmestM === leads.roughestM) return null;
  if (cases.every(({ accuracies }) => accuracies.length < 2)) return null;
  const { calmestM, roughestM, first, flips } = leads;
  const from = `from ${seaName(calmestM)}`;
  const roughest = calmestM === 0 ? seaName(roughestM) : waveHeight(roughestM);
  const everywhere = `on every sea ${cases.length < all.length ? "that has a bound" : "studied"}, ${from} to ${roughest}`;

  const tied = tiedThroughout(cases);
  if (tied.length > 0) return `At this signal level ${names(tied)} ${tieFor(tied, facts)} ${everywhere}.`;
  if (flips.length === 0) return `At this signal level ${facts[first].label} is best ${everywhere}.`;
  const ends = flips.map(({ sigmaZM }, i) => {
    const lead = i === 0 && calmestM === 0 ? "a wave height of about" : "about";
    return `${lead} ${waveHeight(sigmaZM, 2)} (σz = ${formatShort(sigmaZM, 2)} m)`;
  });
  const parts = [first, ...flips.map(({ to }) => to)].map((index, i) => ({
    label: facts[index].label,
    end: ends.at(i) ?? waveHeight(roughestM),
  }));
  return `At this signal level the answer flips with the sea: ${stretches(from, parts)}.`;
}
