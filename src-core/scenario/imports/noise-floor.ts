/** An analyser's noise floor: a level that the trace settles on, and never goes under by more than its scatter. */
import { mean, median, min, sum } from "d3-array";
import { toDb } from "../../numerics/decibels.ts";
import type { Sample } from "./samples.ts";

/** The outer shares of the span that are tried, the widest first. */
const OUTER_SHARES = [0.5, 0.3];
const FEWEST_SAMPLES = 12;
/** A level nearer the peak than this is the signal's own top. */
const HIGHEST_FLOOR = 0.1;
/** What is left over the floor counts as signal from this many standard errors up. */
const SIGNIFICANT = 3;

const meanOf = (samples: Sample[]): number => mean(samples, ({ y }) => y) ?? NaN;

const middleOf = (samples: Sample[]): number =>
  mean(
    samples.filter(({ y }) => y > 0.25),
    ({ x }) => x,
  ) ?? samples[0].x;

/** Those from `from` to `to` of the way from the signal to the table's further end. */
export function outerPart(samples: Sample[], from: number, to = Infinity): Sample[] {
  const middle = middleOf(samples);
  const reach = Math.max(middle - samples[0].x, samples[samples.length - 1].x - middle);
  return samples.filter(({ x }) => Math.abs(x - middle) > from * reach && Math.abs(x - middle) <= to * reach);
}

/** The standard deviation of independent values about a smooth curve. A normal's median size is 0.6745 of it. */
const scatterOf = (values: number[]): number =>
  (median(values.slice(2), (value, i) => Math.abs(value - 2 * values[i + 1] + values[i])) ?? 0) /
  (0.6745 * Math.sqrt(6));

/** Over the peak; null where the skirts fall all the way. */
export function findFloor(samples: Sample[]): { level: number; scatterDb: number } | null {
  for (const share of OUTER_SHARES) {
    const outer = outerPart(samples, 1 - share);
    if (outer.length < FEWEST_SAMPLES || !(meanOf(outer) > 0 && meanOf(outer) < HIGHEST_FLOOR)) continue;
    const [near, far] = [outerPart(samples, 1 - share, 1 - share / 2), outerPart(samples, 1 - share / 2)].map(
      meanOf,
    );
    // No pulse's skirts fall more slowly than 1/f². Half of that fall, in dB, is the most that passes for level.
    if (!(Math.abs(toDb(near / far)) < toDb((1 - share / 4) / (1 - (3 * share) / 4)))) continue;
    const scatterDb = scatterOf(outer.map(({ y }) => toDb(y)));
    const lowest = min(samples, ({ y }) => y) ?? 0;
    if (toDb(far / lowest) > 1.5 + 8 * scatterDb) continue;
    // A smooth trace shows the floor itself in the signal's nulls.
    const level = scatterDb < 0.05 ? (min(outer, ({ y }) => y) ?? far) : Math.min(far, meanOf(outer));
    return { level, scatterDb };
  }
  return null;
}

/**
 * Cutting off what falls below 0 would leave half of the scatter as signal. So, from the signal outwards, samples are
 * pooled until their mean stands clear of the scatter, and what never does is 0.
 */
export function withoutFloor(samples: Sample[], level: number): Sample[] {
  const outer = outerPart(samples, 0.7).map(({ y }) => y);
  const scatter = scatterOf(outer);
  const left = samples.map(({ x }) => ({ x, y: 0 }));
  const middle = middleOf(samples);
  const places = [...samples.keys()];
  for (const side of [
    places.filter((i) => samples[i].x >= middle),
    places.filter((i) => samples[i].x < middle).reverse(),
  ]) {
    let [first, excess] = [0, 0];
    side.forEach((place, i) => {
      excess += samples[place].y - level;
      const count = i + 1 - first;
      if (excess < SIGNIFICANT * scatter * Math.sqrt(count) && scatter > 0) return;
      for (const pooled of side.slice(first, i + 1)) left[pooled].y = Math.max(0, excess / count);
      [first, excess] = [i + 1, 0];
    });
  }
  return sum(left, ({ y }) => y) > 0 ? left : [];
}
