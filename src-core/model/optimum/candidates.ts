/** Spectra that come from elsewhere than the search: where it starts, and what it must not lose to. */
import { ascending, evenlySpaced } from "../../numerics/lists.ts";
import { signalFacts } from "../../waveforms/facts.ts";
import { type Signal, transmissionOf } from "../../waveforms/pulse.ts";
import { ceilingOf, excessOver, STEP_WIDTH } from "./mask.ts";
import { isOnPedestal, pedestalOf, type Limits } from "./space.ts";
import { BAND_EDGE, energyOf, powerAt, shareOutside, type Spectrum, withUnitEnergy } from "./spectrum.ts";

/** What rounding may add to a share, as a part of it, and to a level. */
const SHARE_SLACK = 1e-6;
const MASK_SLACK_DB = 1e-4;
const TABLE_STEPS = 1024;
/** A table of an endless spectrum ends where this share of the power is left, or at LONGEST_TABLE times W. */
const LEFT_OUT = 1e-5;
const LONGEST_TABLE = 8;

const isWithinShare = (share: number, { outOfBandShare }: Limits): boolean =>
  share <= outOfBandShare * (1 + SHARE_SLACK) + 1e-12;

const isUnderMask = (spectrum: Spectrum, { mask }: Limits): boolean =>
  !mask || excessOver(mask, spectrum).excessDb <= MASK_SLACK_DB;

export const keepsTo = (limits: Limits, spectrum: Spectrum): boolean =>
  isWithinShare(shareOutside(spectrum), limits) && isUnderMask(withUnitEnergy(spectrum), limits);

/** A waveform's spectrum as it is sent. */
export function tabulated(signal: Signal): Spectrum {
  const { shape, bandwidthMHz } = signal;
  if (shape.kind === "lfm") return { frequencies: [0, BAND_EDGE], powers: [1, 1] };
  const { pulse, powerWithin } = transmissionOf(signal);
  let top = Math.min(pulse.bandEdge, 1);
  while (top < Math.min(pulse.bandEdge, LONGEST_TABLE) && 1 - powerWithin(top) > LEFT_OUT)
    top = Math.min(2 * top, pulse.bandEdge);
  const near = Math.min(top, 1);
  const frequencies = ascending(
    shape.kind === "importedSpectrum"
      ? [
          0,
          ...shape.frequencyMHz.map((own, _, all) =>
            shape.scaling === "asIs" ? own / bandwidthMHz : (own / all[all.length - 1]) * pulse.bandEdge,
          ),
        ]
      : [...evenlySpaced(0, near, TABLE_STEPS), ...evenlySpaced(near, top, TABLE_STEPS)],
  );
  // Rounding must not carry the last point past the spectrum's end.
  return { frequencies, powers: frequencies.map((frequency) => pulse.spectrum(frequency * (1 - 1e-14))) };
}

export const signalKeepsTo = (limits: Limits, signal: Signal): boolean =>
  isWithinShare(signalFacts(signal).outOfBandShare, limits) &&
  (!limits.mask || isUnderMask(tabulated(signal), limits));

/** At unit energy, with the power outside the band lowered to the limit if it is above. */
export function withinShare(spectrum: Spectrum, { outOfBandShare }: Limits): Spectrum {
  if (shareOutside(spectrum) <= outOfBandShare) return withUnitEnergy(spectrum);
  const frequencies = ascending([...spectrum.frequencies, BAND_EDGE, BAND_EDGE + STEP_WIDTH / 100]);
  const scaled = (factor: number): Spectrum => ({
    frequencies,
    powers: frequencies.map(
      (frequency) => powerAt(spectrum, frequency) * (frequency > BAND_EDGE ? factor : 1),
    ),
  });
  const [none, all] = [0, 1].map(
    (factor) => energyOf(scaled(factor), BAND_EDGE) - outOfBandShare * energyOf(scaled(factor)),
  );
  if (none < 0) return withUnitEnergy(scaled(none / (none - all)));
  const inside = frequencies.filter((frequency) => frequency <= BAND_EDGE);
  return withUnitEnergy({
    frequencies: inside,
    powers: inside.map((frequency) => powerAt(spectrum, frequency)),
  });
}

/** The mask's own shape, which fits where hardly any other does. */
export const fullest = (limits: Limits, top: number): Spectrum[] =>
  limits.mask ? [withinShare(ceilingOf(limits.mask, top), limits)] : [];

/**
 * The bound has local minima, so there are several: LFM on a wide pedestal, MSK, a spectrum that rises to the edges
 * on a short pedestal, and a narrow one, which suits a weak echo.
 */
export function usualStarts(limits: Limits, frequencies: number[]): number[][] {
  const top = frequencies[frequencies.length - 1];
  const msk = transmissionOf({ shape: { kind: "msk" }, bandwidthMHz: 1, receiverBand: null }).pulse;
  const SKIRT = 0.1;
  const skirt = (frequency: number) =>
    (limits.outOfBandShare / (2 * SKIRT)) * Math.exp((BAND_EDGE - frequency) / SKIRT);
  return [
    frequencies.map((frequency) => (isOnPedestal(frequency, top) ? pedestalOf(limits, top) : 1)),
    frequencies.map((frequency) => msk.spectrum(frequency)),
    frequencies.map((frequency) =>
      isOnPedestal(frequency, top) ? skirt(frequency) : 0.6 + 4.8 * frequency ** 2,
    ),
    frequencies.map((frequency) => (frequency < BAND_EDGE / 3 ? 3 : 0)),
  ];
}
