/** The limits that several fields share, or that tie fields together. A field's own are in fields/. */
import { range } from "../fields/limit.ts";

export const MAX_FILE_BYTES = 20 * 1024 * 1024;
export const MAX_RESULT_ROWS = 200_000;
export const MAX_SCENARIOS = 500;
export const MAX_WAVEFORMS = 32;
export const MAX_SAMPLES = 2048;
export const MAX_NOISE_RECORDS = 100_000;
export const MAX_NOISE_SERIES = 8;
export const MAX_SIMULATED_LEVELS = 100;
export const MAX_TRADE_STUDIES = 12;
export const MAX_TRADE_POINTS = 10_000;
export const MAX_NAME_LENGTH = 300;
export const MAX_NOTES_LENGTH = 100_000;

/** Of q0. The echo SNR narrows it further. */
export const LEVEL_DB = range(-300, 100, "dB");

/** No echo this weak is of use, and a level below it is almost surely a slip. */
export const MIN_ECHO_SNR_DB = -100;

/** The receiver's bandwidth over W. */
export const RECEIVER_BAND = range(0.1, 20);
