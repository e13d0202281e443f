/** From a spectrum as it was tabulated to the upper half of an even one. */
import { bisector } from "d3-array";

import { formatPercent, formatShort } from "../../text/format.ts";
import { needs, type WaveformChoices } from "./choices.ts";
import type { Sample } from "./samples.ts";

/** Rounding and a lopsided span stay under this; it is half of what the 99% rule leaves outside the band. */
export const EVEN_WITHIN = 0.005;
/** A spectrum has died away where it is under this share of its peak. */
const LOW = 0.1;

/** Fewer offsets than this cannot tell scatter from shape. */
const FEWEST_FOR_SCATTER = 40;

const byX = bisector((sample: Sample) => sample.x);

/** On straight lines between the samples; null outside them. */
export function powerAt(samples: Sample[], x: number, slack: number): number | null {
  if (x < samples[0].x - slack || x > samples[samples.length - 1].x + slack) return null;
  const index = byX.left(samples, x, 1, samples.length - 1);
  const [a, b] = [samples[index - 1], samples[index]];
  return a.y + (b.y - a.y) * Math.min(1, Math.max(0, (x - a.x) / (b.x - a.x)));
}

export const area = (samples: Sample[], height: (index: number) => number): number =>
  samples.reduce(
    (sum, { x }, i) => (i === 0 ? 0 : sum + ((x - samples[i - 1].x) * (height(i) + height(i - 1))) / 2),
    0,
  );

interface Fold {
  centre: number;
  half: Sample[];
  /** The share of the power by which the two sides differ. */
  unevenness: number;
}

export function foldAbout(samples: Sample[], centre: number): Fold {
  const slack = (1e-3 * (samples[samples.length - 1].x - samples[0].x)) / samples.length;
  const offsets = [0, ...samples.map(({ x }) => Math.abs(x - centre))]
    .sort((a, b) => a - b)
    .filter(
      (offset, i, all) => i === 0 || offset - all[i - 1] > Math.min(slack, 1e-4 * offset + 1e-6 * slack),
    );
  const sides = offsets.map((offset) =>
    [centre - offset, centre + offset].map((x) => powerAt(samples, x, slack)),
  );
  const mean = sides.map(([lower, upper], i) => ({ x: offsets[i], y: ((lower ?? 0) + (upper ?? 0)) / 2 }));
  const difference = area(mean, (i) => Math.abs((sides[i][0] ?? 0) - (sides[i][1] ?? 0)) / 2);
  const unevenness = difference / area(mean, (i) => mean[i].y);
  // Where the table of an even spectrum reaches further on one side, that side speaks for both.
  const half = mean.map(({ x, y }, i) => ({
    x,
    y: unevenness <= EVEN_WITHIN && sides[i].includes(null) ? 2 * y : y,
  }));
  return { centre, half, unevenness };
}

/** The unevenness that the scatter of a measured trace would give alone, from how it changes between neighbours. */
function scatterAbout(samples: Sample[], centre: number): number {
  const reach = Math.min(centre - samples[0].x, samples[samples.length - 1].x - centre);
  const upper = samples.filter(({ x }) => x >= centre && x <= centre + reach);
  if (upper.length < FEWEST_FOR_SCATTER) return 0;
  const gaps = upper.map(({ x, y }) => y - (powerAt(samples, 2 * centre - x, Infinity) ?? 0));
  // A second difference of independent values is √6 times their size; the lesser of two leaves a lone step out.
  const bends = gaps.map(
    (gap, i) => Math.abs((gaps[i - 1] ?? gap) - 2 * gap + (gaps[i + 1] ?? gap)) / Math.sqrt(6),
  );
  return area(upper, (i) => Math.min(bends[i], bends[i + 3] ?? 0)) / area(samples, (i) => samples[i].y);
}

/** An FFT's bins with the upper half moved below 0. */
export function shifted(bins: Sample[]): Sample[] {
  const rate = (bins[bins.length - 1].x * bins.length) / (bins.length - 1);
  const middle = Math.ceil(bins.length / 2);
  return [...bins.slice(middle).map(({ x, y }) => ({ x: x - rate, y })), ...bins.slice(0, middle)];
}

/** Of the likely places of the carrier, the one about which the spectrum is most nearly even. */
function findCarrier(samples: Sample[], carrierMHz: number | undefined): number {
  const [first, last] = [samples[0].x, samples[samples.length - 1].x];
  const centroid = area(samples, (i) => samples[i].x * samples[i].y) / area(samples, (i) => samples[i].y);
  const nearest = samples[byX.center(samples, centroid)].x;
  const folds = [carrierMHz ?? centroid, (first + last) / 2, nearest, centroid]
    .filter((centre) => centre > first && centre < last)
    .map((centre) => foldAbout(samples, centre));
  const least = Math.min(...folds.map(({ unevenness }) => unevenness));
  // A centre between the samples averages their scatter, which does not make it the better one.
  const slack = 1e-6 + scatterAbout(samples, nearest);
  return folds.find(({ unevenness }) => unevenness <= least + slack)?.centre ?? centroid;
}

function findCentre(samples: Sample[], carrierMHz: number | undefined): number {
  const [first, last] = [samples[0], samples[samples.length - 1]];
  if (first.x <= 0 && last.x >= 0 && first.x !== 0 && last.x !== 0) return 0;
  const [inner, next, outer] =
    first.x >= 0 ? [first, samples[1], last] : [last, samples[samples.length - 2], first];
  const reachesZero =
    Math.abs(inner.x) <= Math.max(1.5 * Math.abs(next.x - inner.x), 0.05 * Math.abs(outer.x));
  if (!reachesZero) {
    const startsAtCarrier = carrierMHz !== undefined && Math.abs(first.x / carrierMHz - 1) < 1e-9;
    return startsAtCarrier ? first.x : findCarrier(samples, carrierMHz);
  }
  if (inner.y < LOW) {
    throw needs(
      "centreMHz",
      "The table starts near 0 Hz but has little power there, so it may be half of a split spectrum or a " +
        "whole one around a carrier. Give the centre frequency: 0 for the first, the carrier for the second.",
    );
  }
  if (outer.y > 0.5 && samples[Math.floor(samples.length / 2)].y < LOW) {
    throw needs(
      "centreMHz",
      "The power is high at both ends and low between, as in an FFT that was not shifted. Give the upper half " +
        "of the table negative frequencies, or set the centre frequency to 0 to take it as it stands.",
    );
  }
  return 0;
}

export function upperHalf(
  samples: Sample[],
  { centreMHz, symmetrise }: Pick<WaveformChoices, "centreMHz" | "symmetrise">,
  carrierMHz: number | undefined,
): { half: Sample[]; notes: string[] } {
  const centre = centreMHz ?? findCentre(samples, carrierMHz);
  const notes =
    centre === 0 ? [] : [`The spectrum is taken to lie around a carrier of ${formatShort(centre, 8)} MHz.`];
  const [first, last] = [samples[0].x, samples[samples.length - 1].x];
  if (centre <= first || centre >= last) {
    if (Math.min(Math.abs(first - centre), Math.abs(last - centre)) > last - first) {
      const span = `${formatShort(first, 8)} to ${formatShort(last, 8)} MHz`;
      throw needs("centreMHz", `The centre, ${formatShort(centre)} MHz, is far outside the table's ${span}.`);
    }
    const half = samples.map(({ x, y }) => ({ x: Math.abs(x - centre), y })).sort((a, b) => a.x - b.x);
    return {
      half,
      notes: [...notes, "The table holds one side of the spectrum; the other is its mirror image."],
    };
  }
  const { half, unevenness } = foldAbout(samples, centre);
  const sides = `sides of ${formatShort(centre, 8)} MHz differ by ${formatPercent(unevenness)} of the power`;
  if (unevenness > EVEN_WITHIN + 4 * scatterAbout(samples, centre) && !symmetrise) {
    throw needs(
      "symmetrise",
      `The spectrum is not even: the two ${sides}. The model needs a real autocorrelation, which only an ` +
        "even spectrum has. Check the centre frequency, or symmetrise it to use the mean of the two sides.",
    );
  }
  return { half, notes: unevenness < 0.0005 ? notes : [...notes, `The two ${sides}; their mean is used.`] };
}
