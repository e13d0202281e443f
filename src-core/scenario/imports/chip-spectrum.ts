/**
 * A complex chip as its energy spectrum, which is all that the bounds depend on. The samples are those of a signal
 * with nothing beyond half their rate, as a converter and its filter would send it.
 */
import { bisector, cumsum, median, sum } from "d3-array";
import FFT from "fft.js";
import { formatCount, formatPercent, formatShort } from "../../text/format.ts";
import { MAX_TABLE_POINTS } from "../../waveforms/kinds/imported.ts";
import type { WaveformChoices } from "./choices.ts";
import { stepsOf } from "./column-numbers.ts";
import { EVEN_WITHIN, foldAbout, upperHalf } from "./fold.ts";
import type { ComplexSample, Sample } from "./samples.ts";

/** Of the stored spectrum. A longer chirp has finer ripple, which is averaged. */
const STEPS = MAX_TABLE_POINTS - 1;
/** The spectrum ends where this share of the power is left, or this many occupied bandwidths from the carrier. */
const LEFT_OUT = 1e-6;
const MOST_BANDS = 4;
/** Times that were rounded when written stray from their grid by up to this share of a step. */
const ROUNDING = 0.3;
const MOST_RESAMPLED = 2 ** 19;

const byX = bisector((sample: Sample) => sample.x);

function evenlySampled(samples: ComplexSample[], notes: string[]): ComplexSample[] {
  const [start, length] = [samples[0].x, samples[samples.length - 1].x - samples[0].x];
  const step = length / (samples.length - 1);
  if (samples.every(({ x }, i) => Math.abs((x - start) / step - i) < ROUNDING)) return samples;
  const steps = Math.min(
    Math.round(length / (median(stepsOf(samples.map(({ x }) => x))) ?? step)),
    MOST_RESAMPLED,
  );
  notes.push(
    `The times are unevenly spaced, so the chip is resampled on straight lines, in ${formatCount(steps)} steps.`,
  );
  return Array.from({ length: steps + 1 }, (_, i) => {
    const x = start + (length * i) / steps;
    const next = byX.left(samples, x, 1, samples.length - 1);
    const [a, b] = [samples[next - 1], samples[next]];
    const share = (x - a.x) / (b.x - a.x);
    return { x, y: a.y + share * (b.y - a.y), imaginary: a.imaginary + share * (b.imaginary - a.imaginary) };
  });
}

/** |FFT|² of the chip moved down by `centre` cycles a sample. The padding resolves the ripple, 1/length wide. */
function periodogram(samples: ComplexSample[], centre: number): Float64Array {
  const fft = new FFT(
    2 ** Math.ceil(Math.log2(Math.max(2 * samples.length, Math.min(64 * samples.length, 2 ** 18)))),
  );
  const [chip, bins] = [new Float64Array(2 * fft.size), new Float64Array(2 * fft.size)];
  samples.forEach(({ y, imaginary }, i) => {
    const [cos, sin] = [Math.cos(2 * Math.PI * centre * i), Math.sin(2 * Math.PI * centre * i)];
    chip[2 * i] = y * cos + imaginary * sin;
    chip[2 * i + 1] = imaginary * cos - y * sin;
  });
  fft.transform(bins, chip);
  return new Float64Array(fft.size).map((_, i) => bins[2 * i] ** 2 + bins[2 * i + 1] ** 2);
}

/** Both sides, with `x` in cycles a sample. `within` is the share of the power inside a frequency. */
function spectrumAbout(samples: ComplexSample[], centre: number) {
  const powers = periodogram(samples, centre);
  const size = powers.length;
  const at = (bin: number): number => powers[(bin + size) % size];
  const totals = cumsum(powers.subarray(0, size / 2 + 1), (power, bin) =>
    bin % (size / 2) === 0 ? power : power + at(-bin),
  );
  const binHolding = (share: number): number =>
    totals.findIndex((total) => total >= share * totals[size / 2]);
  const last = Math.max(1, Math.min(binHolding(1 - LEFT_OUT), 2 * MOST_BANDS * binHolding(0.99)));
  const width = Math.ceil(last / STEPS);
  const steps = Math.min(Math.ceil(last / width), Math.floor(size / 2 / width));
  // Triangular weights share each bin between the two points beside it, so no power is lost or moved far.
  const sides = Array.from({ length: 2 * steps + 1 }, (_, i) => {
    const bin = (i - steps) * width;
    let y = 0;
    for (let k = 1 - width; k < width; k++) y += (width - Math.abs(k)) * at(bin + k);
    return { x: bin / size, y };
  });
  const within = (frequency: number): number => totals[Math.round(frequency * size)] / totals[size / 2];
  return { centre, sides, within, unevenness: foldAbout(sides, 0).unevenness };
}

/** The mean turn from one sample to the next, in cycles: the spectrum's centroid, even where it wraps round. */
function meanFrequency(samples: ComplexSample[]): number {
  const later = samples.slice(1);
  const real = sum(later, (b, i) => b.y * samples[i].y + b.imaginary * samples[i].imaginary);
  const imaginary = sum(later, (b, i) => b.imaginary * samples[i].y - b.y * samples[i].imaginary);
  return Math.atan2(imaginary, real) / (2 * Math.PI);
}

/** The upper half, in MHz and with a peak of 1. */
export function spectrumOfChip(
  chip: ComplexSample[],
  { centreMHz, symmetrise }: WaveformChoices,
  notes: string[],
): Sample[] {
  const samples = evenlySampled(chip, notes);
  const rateMHz = (1e3 * (samples.length - 1)) / (samples[samples.length - 1].x - samples[0].x);
  let spectrum = spectrumAbout(samples, (centreMHz ?? 0) / rateMHz);
  if (centreMHz === null && spectrum.unevenness > EVEN_WITHIN) {
    const moved = spectrumAbout(samples, meanFrequency(samples));
    if (moved.unevenness < spectrum.unevenness / 2) spectrum = moved;
  }
  const { centre, sides, within } = spectrum;
  if (centre !== 0)
    notes.push(`The chip is taken to lie around ${formatShort(centre * rateMHz, 4)} MHz, and is moved to 0.`);
  const peak = sides.reduce((most, { y }) => Math.max(most, y), 0);
  const { half, notes: folding } = upperHalf(
    sides.map(({ x, y }) => ({ x: x * rateMHz, y: y / peak })),
    { centreMHz: 0, symmetrise },
    undefined,
  );
  notes.push(...folding);
  const [beyond, nearEdge] = [1 - within(sides[sides.length - 1].x), 1 - within(0.45)];
  if (beyond > 5e-5)
    notes.push(
      `${formatPercent(beyond, 2)} of the power lies more than ${MOST_BANDS} occupied bandwidths out, and is left out.`,
    );
  if (nearEdge > 0.005) {
    notes.push(
      `${formatPercent(nearEdge)} of the power lies near half the sample rate, beyond which it is taken as 0. If each sample is held, as a code's chips are, give several samples for each.`,
    );
  }
  return half;
}
