/** What the figures need beyond the study's own grid. Each is computed only when it is asked for. */
import type { ResultRow } from "./types.ts";

/** The scenario over a fine, ascending grid of seas. */
export interface SeaSweep {
  sigmaZM: number[];
  /** Ascending, across the scenario's range and its operating point. */
  q0Db: number[];
  /** `rows[waveform][sea][q0]`. */
  rows: ResultRow[][][];
  /** `atOperatingLevel[waveform][sea]`. */
  atOperatingLevel: ResultRow[][];
  /** As `rows`: the lead over the best of the others, or less than 0. Null where the gains say as much, or no bound exists. */
  marginDb: (number | null)[][][];
}

export interface SignalShapes {
  timeNs: number[];
  frequencyMHz: number[];
  /** `autocorrelation` is taken behind the receiver; `spectrumDb` is as sent, with ideal LFM at 0 dB. */
  waveforms: { id: string; autocorrelation: number[]; spectrumDb: (number | null)[] }[];
}

/**
 * The echo at the operating point. Powers are of echo and noise together, linear, over the thermal noise.
 * Ranges count from mean sea level.
 */
export interface EchoShapes {
  rangeM: number[];
  sampleRangeM: number[];
  lagSamples: number[];
  waveforms: {
    id: string;
    meanPower: number[];
    samplePower: number[];
    /** The correlation coefficient between the sample on the leading edge and its neighbours. */
    edgeCorrelation: number[];
  }[];
}

export interface SweepableParameter {
  id: string;
  name: string;
  /** Empty for a pure number. */
  unit: string;
  /** The name with its unit. */
  label: string;
  group: string;
  whole: boolean;
  /** Null where the scenario has none, as for an unlimited receiver. */
  current: number | null;
  /** A range worth sweeping. */
  from: number;
  to: number;
}

export interface WhatIfRequest {
  /** The id of a sweepable parameter. */
  parameter: string;
  from: number;
  to: number;
}

export interface WhatIf {
  parameter: string;
  /** With its unit, for the axis. */
  label: string;
  /** The scenario's own value. */
  current: number | null;
  /** How the values are spaced. */
  scale: "linear" | "log";
  /** Ascending. `rows` has one item a waveform, and is empty where `problem` says why the value is not allowed. */
  points: { value: number; rows: ResultRow[]; problem?: string; warnings: string[] }[];
}
