import { without } from "../fields/records.ts";
import type { Signal } from "../waveforms/pulse.ts";
import { SAMPLING } from "./fields/instrument.ts";
import type { Instrument, Sampling, Waveform, WaveformShape } from "./types.ts";
import { cellM, curvatureFactor } from "./units.ts";

/** All that fixes the covariance of an echo but the sea and the signal level, in the model's units. */
export interface Setup {
  signal: Signal;
  beam: Beam;
  window: Window;
}

export interface Beam {
  /** α = 4c/(γ·h·η), a cell: how fast the echo of a flat sea decays under an antenna that points down. */
  decay: number;
  /** 4/γ, with γ = 2·sin²(θ/2)/ln 2. */
  sharpness: number;
  mispointingRad: number;
}

/** Sample i is taken at (i − leadingEdgeSample)/oversampling − delay. */
export type Window = Sampling & { leadingEdgeSample: number; delayOffsets: number };

const radians = (degrees: number): number => (degrees * Math.PI) / 180;

export function beamOf(instrument: Instrument): Beam {
  const sharpness = (2 * Math.LN2) / Math.sin(radians(instrument.beamwidthDeg) / 2) ** 2;
  const decay =
    (sharpness * 2 * cellM(instrument)) / (1e3 * instrument.altitudeKm * curvatureFactor(instrument));
  return { decay, sharpness, mispointingRad: radians(instrument.mispointingDeg ?? 0) };
}

export function windowOf({
  oversampling,
  samples,
  leadingEdgeSample,
  delayOffsets,
  ...rest
}: Sampling): Window {
  return {
    oversampling,
    samples,
    leadingEdgeSample: leadingEdgeSample ?? Math.floor(samples / 2),
    delayOffsets: delayOffsets ?? SAMPLING.delayOffsets.default,
    ...rest,
  };
}

/** Drops the waveform's id and label, so that renaming it leaves its cached curves valid. */
export function signalOf(
  {
    bandwidthMHz,
    receiverBandwidthMHz,
    receiverWindow,
  }: Pick<Instrument, "bandwidthMHz" | "receiverBandwidthMHz" | "receiverWindow">,
  waveform: WaveformShape,
): Signal {
  const shape = without(waveform as Waveform, "id", "label") as WaveformShape;
  const receiverBand = receiverBandwidthMHz === undefined ? null : receiverBandwidthMHz / bandwidthMHz;
  return { shape, bandwidthMHz, receiverBand, ...(receiverWindow === "hamming" && { receiverWindow }) };
}

export function setupOf(
  { instrument, sampling }: { instrument: Instrument; sampling: Sampling },
  waveform: WaveformShape,
): Setup {
  return { signal: signalOf(instrument, waveform), beam: beamOf(instrument), window: windowOf(sampling) };
}

/** The time of each sample after the leading edge, in cells. */
export function sampleTimes(
  { samples, leadingEdgeSample, oversampling }: Window,
  delay: number,
): Float64Array {
  return new Float64Array(samples).map((_, i) => (i - leadingEdgeSample) / oversampling - delay);
}

/** The true delays τ0 = (k + ½)·δ/K that a bound is averaged over, in cells. */
export function trueDelays({ delayOffsets, oversampling }: Window): number[] {
  return Array.from({ length: delayOffsets }, (_, k) => (k + 0.5) / (delayOffsets * oversampling));
}
