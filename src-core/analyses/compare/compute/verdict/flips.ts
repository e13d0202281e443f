/** Where the answer flips: along the signal level on the operating sea, and along the seas at the operating level. */
import { echoSnrOverQ0Db } from "../../../../scenario/units.ts";
import { accuraciesOn } from "../accuracy.ts";
import { breakEvensOf, scanLevels } from "../break-evens.ts";
import type { Evidence } from "../study-curves.ts";
import { seaLeads } from "../sea-flips.ts";
import { levelSpanDb } from "../spans.ts";
import { formatFixed, formatShort } from "../../../../text/format.ts";
import { bothOrAll, db, names, seaName, waveHeight } from "./phrases.ts";
import { tiedThroughout } from "./ranking.ts";
import { describeStretches } from "./stretches.ts";

const tieFor = (tied: unknown[], all: unknown[]): string =>
  tied.length < all.length ? "tie for best" : "tie";

export function snrFlips(evidence: Evidence): string | null {
  const accuracies = accuraciesOn(evidence, evidence.operatingSea);
  if (accuracies.length < 2) return null;
  const offsetDb = echoSnrOverQ0Db(evidence.scenario);
  const [lowestDb, highestDb] = levelSpanDb(evidence.scenario);
  const [lowest, highest] = [formatFixed(lowestDb + offsetDb, 1), db(highestDb + offsetDb)];
  const everywhere = `at every echo SNR from ${lowest} to ${highest}`;
  const stops = (fromDb: number, toDb: number) =>
    scanLevels(fromDb, toDb).map((q0Db) => ({ accuracies, q0Db }));

  const tied = tiedThroughout(stops(lowestDb, highestDb));
  if (tied.length > 0) return `On this sea ${names(tied)} ${tieFor(tied, accuracies)} ${everywhere}.`;
  const { first, crossings } = breakEvensOf(accuracies, lowestDb, highestDb);
  if (crossings.length === 0) return `On this sea ${first.label} is best ${everywhere}.`;

  const ends = [lowestDb, ...crossings.map(({ q0Db }) => q0Db), highestDb];
  const { text, flips } = describeStretches(
    `at echo SNRs from ${lowest} to `,
    [first, ...crossings.map(({ above }) => above)].map(({ label }, i) => ({
      label,
      end: i < crossings.length ? `${db(ends[i + 1] + offsetDb)} (q0 = ${db(ends[i + 1])})` : highest,
      stops: stops(ends[i], ends[i + 1]),
    })),
  );
  return `On this sea ${flips ? "the answer flips with the signal: " : ""}${text}.`;
}

export function seaFlips(evidence: Evidence, q0Db: number): string | null {
  const { facts, seas, operatingSea, flipSeas } = evidence;
  const all = [...seas, operatingSea, ...flipSeas];
  const stops = all
    .map((sea) => ({ sigmaZM: sea.sigmaZM, accuracies: accuraciesOn(evidence, sea), q0Db }))
    .filter(({ accuracies }) => accuracies.length > 0);
  const leads = stops.some(({ accuracies }) => accuracies.length > 1) ? seaLeads(evidence, all, q0Db) : null;
  if (!leads || leads.calmestM === leads.roughestM) return null;
  const { calmestM, roughestM, first } = leads;
  const from = `from ${seaName(calmestM)}`;
  // "From a wave height of 1 m to 8 m", but "from a calm sea to a wave height of 8 m".
  const afterCalm = calmestM === 0 ? "a wave height of " : "";
  // Nothing is known between the seas, so say how many there are.
  const count = new Set(stops.map(({ sigmaZM }) => sigmaZM)).size;
  const isOffAxis = seas.every(({ sigmaZM }) => sigmaZM !== operatingSea.sigmaZM);
  const studied = isOffAxis ? "studied (the operating sea included)" : "studied";
  const which = `${bothOrAll(count)} seas ${stops.length < all.length ? "that have a bound" : studied}`;
  const everywhere = `on ${which}, ${from} to ${afterCalm}${waveHeight(roughestM)}`;

  const tied = tiedThroughout(stops);
  if (tied.length > 0) return `At this signal level ${names(tied)} ${tieFor(tied, facts)} ${everywhere}.`;
  if (leads.flips.length === 0) return `At this signal level ${facts[first].label} is best ${everywhere}.`;

  const ends = [calmestM, ...leads.flips.map(({ sigmaZM }) => sigmaZM), roughestM];
  const about = (sigmaZM: number): string =>
    `about ${waveHeight(sigmaZM, 2)} (σz = ${formatShort(sigmaZM, 2)} m)`;
  const { text, flips } = describeStretches(
    `${from} to ${afterCalm}`,
    [first, ...leads.flips.map(({ to }) => to)].map((index, i) => ({
      label: facts[index].label,
      end: i < leads.flips.length ? about(ends[i + 1]) : waveHeight(roughestM),
      stops: stops.filter(({ sigmaZM }) => sigmaZM >= ends[i] && sigmaZM <= ends[i + 1]),
    })),
  );
  return `At this signal level ${flips ? "the answer flips with the sea: " : ""}${text}.`;
}
