import type { Chirp } from "../../../model/optimum/chirp.ts";
import type { Spectrum } from "../../../model/optimum/spectrum.ts";
import type { Message, Warning } from "../../../presentation/message.ts";
import type { FoundWaveform } from "../../../scenario/optimum.ts";
import type { Retracker } from "../../../scenario/types.ts";

/** The best so far, by the search's own estimate. */
export interface SearchUpdate {
  waveform: FoundWaveform;
  rangeStdCm: number;
  /** The label of the first waveform, and the gain over it. */
  over: string;
  gainDb: number | null;
}

/** The verdict on the best waveform found. Its sentences are strings in JSON and in the library. */
export interface Optimum<Text = Message> {
  /** The scenario's. */
  id: string;
  headline: Text;
  findings: OptimumFinding<Text>[];
  warnings: Warning<Text>[];
  waveform: FoundWaveform;
  /** Of the waveform found: the share of its power outside ±W/2. */
  outOfBandShare: number;
  /** Holds 99% of its power. */
  occupiedBandwidthMHz: number;
  listed: ListedWaveform[];
  /** The first is what the search was for. */
  cases: OptimumCase[];
}

export interface OptimumFinding<Text = Message> {
  topic: "limits" | "sea" | "snr" | "receiver" | "unknowns" | "retrackers";
  text: Text;
}

export interface ListedWaveform {
  id: string;
  label: string;
  outOfBandShare: number;
  keepsLimits: boolean;
}

/** The waveform found against those listed, as it was sought or with one thing changed. */
export interface OptimumCase {
  change: "none" | "sea" | "weaker" | "stronger" | "narrowReceiver" | "flightUnknowns" | "retracker";
  /** Null for the geometric mean over the scenario's seas. */
  sigmaZM: number | null;
  q0Db: number;
  echoSnrDb: number;
  retracker?: Retracker;
  /** Its bound, or with a retracker that one's noise. */
  rangeStdCm: number | null;
  /** One a listed waveform. `gainDb` is how much more signal that one needs to do as well. */
  against: { waveform: string; rangeStdCm: number | null; gainDb: number | null }[];
}

/** A point of the compressed pulse, against its peak. */
export interface Lobe {
  cells: number;
  db: number;
}

/** In the engine's units: cells, and W. */
export interface PulseDesign {
  chirp: Chirp;
  /** Of the samples themselves. */
  spectrum: Spectrum;
  outOfBandShare: number;
  /** Where it comes nearest to the mask, or is furthest above it. */
  overMask: { excessDb: number; frequency: number } | null;
  keepsLimits: boolean;
  sidelobes: Record<"near" | "far", Lobe[]> & { peakDb: number | null };
}

/** Every figure is that of the samples, not of the spectrum that they were made for. */
export interface PulseFacts {
  lengthUs: number;
  sampleRateMHz: number;
  samples: number;
  /** On the seas that the spectrum was sought for. */
  rangeStdCm: number | null;
  /** The same of that spectrum. */
  spectrumRangeStdCm: number | null;
  /** Over the first waveform. */
  gainDb: number | null;
  outOfBandShare: number;
  /** Negative where it stays below the mask, and null without one. */
  overMaskDb: number | null;
  peakSidelobeDb: number | null;
  /** A share under 0.05%, which a pulse that ends can hardly reach, counts as 0.05%. */
  keepsLimits: boolean;
}

export interface SentPulse {
  design: PulseDesign;
  facts: PulseFacts;
}
