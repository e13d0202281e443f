/** The project file as it is saved: optional fields stay absent. See docs/project-format.md. */
export interface Project {
  format: "echobound-project";
  version: 1;
  name: string;
  notes?: string;
  scenarios: Scenario[];
}

export interface Scenario {
  id: string;
  name?: string;
  notes?: string;
  instrument: Instrument;
  sampling: Sampling;
  sea: { sigmaZM: Axis; sigma0Db?: number };
  q0Db: Axis;
  /** Gains refer to the first. */
  waveforms: Waveform[];
  /** Default: the delay alone. */
  unknowns?: Unknown[];
  retrackers?: Retracker[];
  /** Default: the middle item of each axis. A link budget sets q0, which must then be absent here. */
  operatingPoint?: { q0Db?: number; sigmaZM?: number };
  linkBudget?: LinkBudget;
  /** Default: energy. With peak power, each waveform's q0 is lowered by its peak factor. */
  heldEqual?: "energy" | "peakPower";
  requiredRangeStdCm?: number;
  simulation?: SimulationSettings;
  measuredNoise?: MeasuredNoise;
  retracking?: RetrackingSettings;
}

/** A list, or a range that includes `to` where the steps land on it. */
export type Axis = number[] | { from: number; to: number; step: number };

export interface Instrument {
  altitudeKm: number;
  /** Full width at 3 dB. */
  beamwidthDeg: number;
  bandwidthMHz: number;
  /** Independent pulses in one measurement. */
  pulses: number;
  earthCurvature?: boolean;
  mispointingDeg?: number;
  /** An ideal filter ahead of the sampler. Default: none. */
  receiverBandwidthMHz?: number;
  carrierGHz?: number;
  pulseRateHz?: number;
  /** The preset that the values started from, so that its source and assumptions can be shown. */
  preset?: string;
}

export interface Sampling {
  /** Samples in 1/W. */
  oversampling: number;
  samples: number;
  /** Counted from 0. Default: ⌊samples/2⌋. */
  leadingEdgeSample?: number;
  /** How many true delays within one sample the bound is averaged over. Default: 8. */
  delayOffsets?: number;
}

export type Unknown = "delay" | "swh" | "sigma0";

export type Retracker = "ls3" | "ls4" | "wls3";

export type Waveform = WaveformShape & { id: string; label?: string };

export type WaveformShape =
  | { kind: "lfm" }
  | { kind: "msk" }
  | { kind: "gaussian" }
  | { kind: "bpsk" }
  | { kind: "chirp"; timeBandwidth: number }
  | { kind: "rrc"; rollOff: number }
  | { kind: "gmsk"; bt: number }
  | ImportedChip
  | ImportedSpectrum;

interface Imported {
  /** "band" stretches the waveform until 99% of its power fills W; "asIs" keeps the table's own axis. */
  scaling: "band" | "asIs";
  /** Default: 0. */
  peakFactorDb?: number;
}

/** A real chip: straight lines between the samples, zero outside them. Times ascend strictly. */
export interface ImportedChip extends Imported {
  kind: "importedChip";
  timeNs: number[];
  amplitude: number[];
}

/**
 * The upper half of an even power spectrum, linear and at any scale: straight lines between the samples,
 * level from 0 to the first, zero past the last. Frequencies are offsets from the carrier and ascend strictly.
 */
export interface ImportedSpectrum extends Imported {
  kind: "importedSpectrum";
  frequencyMHz: number[];
  power: number[];
}

/** Needs the instrument's `carrierGHz`. */
export interface LinkBudget {
  peakPowerW: number;
  pulseLengthUs: number;
  antennaGainDb: number;
  lossesDb: number;
  noiseTemperatureK: number;
}

export interface SimulationSettings {
  trials: number;
  seed: number;
  /** Signal levels to simulate besides the operating point. */
  q0Db?: Axis;
}

/** Range noise of a real instrument, one record an item. */
export interface MeasuredNoise {
  label: string;
  credit?: string;
  /** Bins are centred on whole multiples of this. Default: 1. */
  binWidthM?: number;
  swhM: number[];
  rangeStdCm: number[];
}

export interface RetrackingSettings {
  /** The echo file, absolute or relative to the project file. */
  path?: string;
  estimator: Retracker;
  /** Counted from 0; both ends are fitted. */
  firstGate: number;
  lastGate: number;
}
