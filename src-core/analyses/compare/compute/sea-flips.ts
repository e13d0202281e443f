/** The seas on which the best waveform changes at one signal level. Each new sea costs a curve a waveform. */
import { findRoot } from "../../../numerics/roots.ts";
import { cellM } from "../../../scenario/units.ts";
import { accuraciesOn, type Subject } from "./accuracy.ts";
import { leadsAlong, type LeadChange, type Stop } from "./lead-changes.ts";
import type { Sea, SeaSource } from "./seas.ts";

/** Waves lower than about this many cells hardly change a bound; above it, bounds go by the logarithm of the sea. */
const CALM_CELLS = 0.05;

/** A flip is settled once a computed sea is this near, and line and parabola agree to this, both in that logarithm. */
const NEAR = 0.2;
const AGREEMENT = 0.015;

const MAX_ROUNDS = 5;
const MAX_SEAS_A_ROUND = 4;

export interface SeaFlip {
  sigmaZM: number;
  /** The place in the scenario of the waveform that leads on rougher seas. */
  to: number;
  settled: boolean;
}

interface SeaStop extends Stop {
  sigmaZM: number;
}

/** Where the two waveforms' log ratio is zero, by the parabola through the bracket and its nearest neighbour. */
function locate(stops: SeaStop[], { after, from, to }: LeadChange, calmM: number): SeaFlip {
  const pointAt = (stop?: SeaStop): { x: number; y: number }[] => {
    const [a, b] = [from, to].map((index) => stop?.accuracies.find((accuracy) => accuracy.index === index));
    if (!stop || !a || !b) return [];
    return [{ x: Math.log(stop.sigmaZM + calmM), y: Math.log(a.rangeCm(stop.q0Db) / b.rangeCm(stop.q0Db)) }];
  };
  const [left, right] = [after, after + 1].map((stop) => pointAt(stops[stop]).at(0));
  if (!left || !right || left.y * right.y > 0 || left.y === right.y) {
    const [calmer, rougher] = [stops[after].sigmaZM, stops[after + 1].sigmaZM];
    return { sigmaZM: (calmer + rougher) / 2, to, settled: rougher - calmer < AGREEMENT * (rougher + calmM) };
  }

  const slope = (right.y - left.y) / (right.x - left.x);
  const onLine = left.x - left.y / slope;
  const third = [...pointAt(stops[after - 1]), ...pointAt(stops[after + 2])]
    .sort((a, b) => Math.abs(a.x - onLine) - Math.abs(b.x - onLine))
    .at(0);
  const bend = third ? ((third.y - left.y) / (third.x - left.x) - slope) / (third.x - right.x) : 0;
  const x = findRoot((u) => left.y + (u - left.x) * (slope + bend * (u - right.x)), left.x, right.x, 1e-6);
  const gap = Math.min(x - left.x, right.x - x);
  const settled = right.x - left.x < AGREEMENT || (!!third && gap < NEAR && Math.abs(x - onLine) < AGREEMENT);
  return { sigmaZM: Math.max(0, Math.exp(x) - calmM), to, settled };
}

/** The distinct seas on which some waveform has a bound, calmest first. */
export const seaStops = (subject: Subject, seas: Sea[], q0Db: number): SeaStop[] =>
  seas
    .map((sea) => ({ sigmaZM: sea.sigmaZM, q0Db, accuracies: accuraciesOn(subject, sea) }))
    .filter(({ accuracies }) => accuracies.length > 0)
    .sort((a, b) => a.sigmaZM - b.sigmaZM)
    .filter((stop, i, all) => i === 0 || stop.sigmaZM > all[i - 1].sigmaZM);

export function seaFlipsOf(subject: Subject, seas: Sea[], q0Db: number): SeaFlip[] {
  const stops = seaStops(subject, seas, q0Db);
  const calmM = CALM_CELLS * cellM(subject.scenario.instrument);
  return stops.length === 0 ? [] : leadsAlong(stops).map((change) => locate(stops, change, calmM));
}

/** The further seas that it takes to place each flip among `seas` to within a few per cent. */
export async function seasAtFlips(
  subject: Subject,
  seas: Sea[],
  q0Db: number,
  source: SeaSource,
): Promise<Sea[]> {
  const added: Sea[] = [];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const known = [...seas, ...added];
    const wanted = seaFlipsOf(subject, known, q0Db)
      .filter(({ settled }) => !settled)
      // Round seas come up again as the user drags the signal level, and are then cached.
      .map(({ sigmaZM }) => Number(sigmaZM.toPrecision(2)))
      .filter((sigmaZM) => !known.some((sea) => sea.sigmaZM === sigmaZM))
      .slice(0, MAX_SEAS_A_ROUND);
    if (wanted.length === 0) break;
    added.push(...(await source({ ...subject.scenario, retrackers: [] }, wanted)));
  }
  return added;
}
