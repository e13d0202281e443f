/** What the figures need beyond the study's own grid. Each is computed only when it is asked for. */
import type { Retracker } from "../../../scenario/types.ts";
import type { Lobes } from "../../../waveforms/lobes.ts";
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

/** One waveform with one processing, on the operating sea, with wave height and backscatter unknown. */
export interface Way {
  waveformIndex: number;
  /** Null for the bound. */
  retracker: Retracker | null;
  /** Of one measurement, at each level. */
  rangeCm: number[];
  operatingCm: number;
  /** Null where no signal will do, or nothing is required. */
  neededQ0Db: number | null;
  isMet: boolean;
}

export interface RequirementCurves {
  /** Ascending, across the operating level and every need. */
  q0Db: number[];
  ways: Way[];
}

export interface SignalShapes {
  timeNs: number[];
  frequencyMHz: number[];
  /** `autocorrelation` is taken behind the receiver; `spectrumDb` is as sent, with ideal LFM at 0 dB. */
  waveforms: { id: string; autocorrelation: number[]; spectrumDb: (number | null)[] }[];
}

/** Behind the receiver, each over its own peak. */
export interface CompressedPulses {
  timeNs: number[];
  waveforms: (Omit<Lobes, "width"> & { powerDb: number[]; widthNs: number; widthCm: number })[];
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
