/** Where the answer flips: along the signal level on the operating sea, and along the seas at the operating level. */
import { list, quantity, say, type Message } from "../../../../presentation/message.ts";
import { db, elevation } from "../../names.ts";
import { echoSnrOverQ0Db } from "../../../../scenario/units.ts";
import { accuraciesOn } from "../accuracy.ts";
import { breakEvensOf, scanLevels } from "../break-evens.ts";
import type { StudyCurves } from "../study-curves.ts";
import { ascending, sameItems } from "../../../../numerics/lists.ts";
import { seaFlipsOf, seaStops } from "../sea-flips.ts";
import { levelSpanDb } from "../spans.ts";
import { rankingAt } from "./ranking.ts";
import { formatFixed } from "../../../../text/format.ts";
import { bothOrAll, onSea, aSea, waveHeight } from "./phrases.ts";
import { describeStretches, stretchesOf, whoLeads } from "./stretches.ts";

/** The end of a tie is found to well within the tenth of a dB that is shown. */
const EDGE_DB = 0.01;

export function snrFlips(study: StudyCurves, q0Db: number): Message | null {
  const accuracies = accuraciesOn(study, study.operatingSea);
  if (accuracies.length < 2) return null;
  const span = levelSpanDb(study.scenario);
  const crossings = breakEvensOf(accuracies, ...span).map(({ q0Db: at, above }) => ({ at, to: above.index }));
  const pointAt = (at: number) => ({ at, leaders: rankingAt(accuracies, at).leaders });
  const points = ascending([...scanLevels(...span), q0Db, ...crossings.map(({ at }) => at)]).map(pointAt);
  for (let i = 1; i < points.length;) {
    const [low, high] = [points[i - 1], points[i]];
    if (high.at - low.at < EDGE_DB || sameItems(low.leaders, high.leaders)) i++;
    else points.splice(i, 0, pointAt((low.at + high.at) / 2));
  }

  const stretches = stretchesOf(points);
  const offsetDb = echoSnrOverQ0Db(study.scenario);
  const snr = (at: number): Message => db(at + offsetDb);
  const from = say`from ${formatFixed(span[0] + offsetDb, 1)} to`;
  if (stretches.length === 1) {
    return say`On this sea ${whoLeads(stretches[0], accuracies.length)} at every echo SNR ${from}
      ${snr(span[1])}.`;
  }
  const bothWays = (at: number): Message => say`${snr(at)} (${quantity(formatFixed(at, 1), "dB", "q0")})`;
  const course = describeStretches(stretches, crossings, {
    path: "signal",
    span: ({ to }, i) => (i === 0 ? say`at echo SNRs ${from} ${snr(to)}` : say`up to ${snr(to)}`),
    places: (levels) => list(levels.map(bothWays)),
  });
  return say`On this sea ${course}.`;
}

export function seaFlips(study: StudyCurves, q0Db: number): Message | null {
  const { facts, operatingSea, flipSeas } = study;
  const seas = [...study.seas, operatingSea];
  const stops = seaStops(study, seas, q0Db);
  if (stops.length < 2 || stops.every(({ accuracies }) => accuracies.length < 2)) return null;
  const stretches = stretchesOf(
    stops.map(({ sigmaZM, accuracies }) => ({ at: sigmaZM, leaders: rankingAt(accuracies, q0Db).leaders })),
  );
  // "From a wave height of 1 m to 8 m", but "from a calm sea to a wave height of 8 m".
  const between = (from: number, to: number): Message =>
    from === to ? onSea(to) : say`from ${aSea(from)} to ${from === 0 ? aSea(to) : waveHeight(to)}`;

  if (stretches.length === 1) {
    const [only] = stretches;
    const isOffAxis = study.seas.every(({ sigmaZM }) => sigmaZM !== operatingSea.sigmaZM);
    const studied = isOffAxis ? "studied (the operating sea included)" : "studied";
    const isAll = stops.length === new Set(seas.map(({ sigmaZM }) => sigmaZM)).size;
    // Nothing is known between the seas, so say how many there are.
    const which = say`${bothOrAll(stops.length)} seas ${isAll ? studied : "that have a bound"}`;
    return say`At this signal level ${whoLeads(only, facts.length)} on ${which},
      ${between(only.from, only.to)}.`;
  }
  const flips = seaFlipsOf(study, [...seas, ...flipSeas], q0Db);
  const crossings = flips.map(({ sigmaZM, to }) => ({ at: sigmaZM, to }));
  const bothWays = (at: number): Message => say`${waveHeight(at, 2)} (${elevation(at, 2)})`;
  const course = describeStretches(stretches, crossings, {
    path: "sea",
    span({ from, to }, i) {
      if (i === 0) return between(from, to);
      return from === to ? say`at ${waveHeight(to)}` : say`from ${waveHeight(from)} to ${waveHeight(to)}`;
    },
    places: (all) => say`a wave height of about ${list(all.map(bothWays))}`,
  });
  return say`At this signal level ${course}.`;
}
