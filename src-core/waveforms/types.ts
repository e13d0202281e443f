import type { Fields, Values } from "../fields/field.ts";
import type { EvenFunction } from "../numerics/even-table.ts";
import type { InputProblem } from "../text/input-error.ts";

/** The compressed pulse ρ: a waveform's autocorrelation, real and even. Time is in cells, frequency in W. */
export interface Pulse {
  at: EvenFunction;
  /** The noise's correlation, where the filter is not matched and it differs from ρ. Read it by `noiseCorrelation`. */
  noiseAt?: (lag: number) => number;
  /** Where the spectrum is 1 across a band and 0 outside, so that ρ is a sinc: the band's width. */
  flatBand?: number;
  /** The energy spectrum, of which ρ is the Fourier transform. */
  spectrum(frequency: number): number;
  /** ρ is zero beyond this; Infinity where it never ends. */
  support: number;
  /** The spectrum is zero beyond this; Infinity where it never ends. */
  bandEdge: number;
  /** The highest frequency that a quadrature must resolve between the kinks. */
  detail: number;
  /** The times from 0 up at which ρ is not smooth. */
  kinks: number[];
  /** Beyond this, ρ is zero or a slowly fading oscillation at `bandEdge`. */
  nearReach: number;
}

/** A waveform as it is sent, with unit energy. */
export interface Transmission {
  pulse: Pulse;
  /** The share of the power within ±`frequency`. */
  powerWithin(frequency: number): number;
  /** The pulse behind an ideal filter that passes ±`cutoff`, below `bandEdge`. It is not scaled back to 1. */
  lowPass(cutoff: number): Pulse;
  /** Null where the waveform is not made of chips. */
  chipLength: number | null;
  /** Of the transmitted train. Absent for a constant envelope. */
  peakFactorDb?: () => number;
}

/** All that there is to know of one kind of waveform. */
export interface WaveformKind<Own extends Fields = Record<never, never>, Shape = Values<Own>> {
  name: string;
  description: string;
  fields: Own;
  /** The values with which it is added from the editor's menu. An import has none. */
  start?: Shape;
  /** What ties its fields together. */
  problems?(shape: Shape, bandwidthMHz: number): InputProblem[];
  transmit(shape: Shape, bandwidthMHz: number): Transmission;
}
