/** What a project may hold. The schema, the editor and the command line all read these. */
import { formatShort, withUnit } from "../text/format.ts";

/** Both ends are allowed. */
export interface Limit {
  min: number;
  max: number;
  unit?: string;
  whole?: boolean;
}

const range = (min: number, max: number, unit?: string): Limit => ({ min, max, unit });
const whole = (min: number, max: number): Limit => ({ min, max, whole: true });

/** By the field's name. Some fields are narrowed further by others: see rules.ts. */
export const LIMITS = {
  altitudeKm: range(100, 40_000, "km"),
  beamwidthDeg: range(0.01, 10, "°"),
  bandwidthMHz: range(1, 10_000, "MHz"),
  pulses: whole(1, 1_000_000),
  mispointingDeg: range(0, 10, "°"),
  receiverBandwidthMHz: range(0.1, 200_000, "MHz"),
  carrierGHz: range(0.1, 300, "GHz"),
  pulseRateHz: range(1, 1_000_000, "Hz"),

  oversampling: range(0.25, 16),
  samples: whole(2, 2048),
  leadingEdgeSample: whole(0, 2047),
  delayOffsets: whole(1, 64),

  sigmaZM: range(0, 20, "m"),
  sigma0Db: range(-50, 60, "dB"),
  q0Db: range(-300, 100, "dB"),
  requiredRangeStdCm: range(0.0001, 100_000, "cm"),

  timeBandwidth: range(4, 100_000),
  rollOff: range(0.01, 1),
  bt: range(0.1, 100),
  peakFactorDb: range(0, 30, "dB"),
  timeNs: range(-1e15, 1e15, "ns"),
  amplitude: range(-1e100, 1e100),
  frequencyMHz: range(0, 1e15, "MHz"),
  power: range(0, 1e100),

  peakPowerW: range(0.001, 10_000_000, "W"),
  pulseLengthUs: range(0.0001, 100_000, "µs"),
  antennaGainDb: range(0, 100, "dB"),
  lossesDb: range(0, 60, "dB"),
  noiseTemperatureK: range(1, 100_000, "K"),

  trials: whole(2, 10_000_000),
  seed: whole(0, 2 ** 32 - 1),

  binWidthM: range(0.05, 20, "m"),
  swhM: range(0, 80, "m"),
  rangeStdCm: range(0, 100_000, "cm"),

  firstGate: whole(0, 2047),
  lastGate: whole(0, 2047),
} satisfies Record<string, Limit>;

export const MAX_FILE_BYTES = 20 * 1024 * 1024;
export const MAX_RESULT_ROWS = 200_000;
export const MAX_SCENARIOS = 500;
export const MAX_WAVEFORMS = 32;
export const MAX_TABLE_POINTS = 4096;
export const MAX_NOISE_RECORDS = 100_000;
export const MAX_SIMULATED_LEVELS = 100;
export const MAX_NAME_LENGTH = 300;
export const MAX_NOTES_LENGTH = 100_000;

/** No echo this weak is of use, and a level below it is almost surely a slip. */
export const MIN_ECHO_SNR_DB = -100;

/** The receiver's bandwidth over W. */
export const RECEIVER_BAND = range(0.1, 20);

/** For an import that is kept as it is: a chip's length in cells of 1/W, or a spectrum's last frequency in W. */
export const IMPORT_EXTENT = range(0.01, 1000);

export const isWithin = (value: number, { min, max, whole }: Limit): boolean =>
  value >= min && value <= max && (!whole || Number.isInteger(value));

/** "a number from 100 to 40000 km". */
export const describeLimit = ({ min, max, unit, whole }: Limit): string =>
  withUnit(`a ${whole ? "whole " : ""}number from ${formatShort(min)} to ${formatShort(max)}`, unit);

export const RETRACKERS = ["ls3", "ls4", "wls3"] as const;
