/** What is estimated and how, and the real data that it is set against. */
import { axis, choice, column, group, list, number, text } from "../../fields/declare.ts";
import type { Count } from "../../fields/field.ts";
import { range, whole } from "../../fields/limit.ts";
import {
  LEVEL_DB,
  MAX_NAME_LENGTH,
  MAX_NOISE_RECORDS,
  MAX_NOTES_LENGTH,
  MAX_RESULT_ROWS,
  MAX_SAMPLES,
} from "../limits.ts";

export const UNKNOWN_OPTIONS = {
  delay: { name: "Delay", short: "delay", help: "Always: it is the height.", fixed: true },
  swh: { name: "Wave height", short: "SWH", help: "Estimated from the same echo, as in flight." },
  sigma0: { name: "Backscatter", short: "σ0", help: "The echo’s amplitude is estimated too." },
};

/** They fit the mean power of all pulses. */
const PULSE_LIMITED = {
  ls3: { name: "ls3", help: "Least squares on delay, SWH and amplitude." },
  ls4: { name: "ls4", help: "The same, and mispointing too." },
  wls3: { name: "wls3", help: "ls3, weighted by the inverse squared power." },
};

export const RETRACKER_OPTIONS = {
  ...PULSE_LIMITED,
  sar3: { name: "sar3", help: "ls3 on the delay-Doppler echo. It needs correlated pulses." },
};

export const PULSE_LIMITED_RETRACKERS = Object.keys(PULSE_LIMITED) as (keyof typeof PULSE_LIMITED)[];
export const RETRACKERS = Object.keys(RETRACKER_OPTIONS) as (keyof typeof RETRACKER_OPTIONS)[];

export const SIMULATION = {
  trials: number("Trials", whole(2, 10_000_000), {
    help: "For each waveform and level. Four times as many halve the confidence intervals.",
    step: 100,
  }),
  seed: number("Seed", whole(0, 2 ** 32 - 1), { help: "The same seed gives the same numbers." }),
  q0Db: axis("Further levels", LEVEL_DB, [1, MAX_RESULT_ROWS], {
    help: "Simulated besides the operating point, on the same sea.",
    absent: "none",
  }),
};

const RECORDS: Count = [1, MAX_NOISE_RECORDS];

export const MEASURED_NOISE = {
  label: text("Label", [0, MAX_NAME_LENGTH], { help: "Shown in the legend." }),
  credit: text("Credit", [0, MAX_NOTES_LENGTH], {
    help: "Where the data come from; it goes into the report.",
    absent: "none",
  }),
  retracker: choice("Processing", RETRACKER_OPTIONS, {
    help: "The retracker whose prediction the data are set against.",
    absent: "the nearest",
  }),
  binWidthM: number("Bin width", range(0.05, 20, "m"), {
    help: "Records of about the same wave height give one median.",
    default: 1,
    step: 0.25,
  }),
  swhM: column("Wave heights", range(0, 80, "m"), RECORDS, "One for each record."),
  rangeStdCm: column("Range noise", range(0, 100_000, "cm"), RECORDS, "One for each record."),
};

export const ECHO_SCALES = {
  linear: { name: "Power", help: "Linear, at any scale." },
  dB: { name: "dB", help: "10·log₁₀ of the power." },
  magnitude: { name: "Magnitude", help: "The square root of the power." },
};

const counted = (name: string, help: string) => number(name, whole(0, Number.MAX_SAFE_INTEGER), { help });
const figure = (name: string, unit: string) =>
  number(name, range(-1e9, 1e9, unit), { help: "Over the fitted echoes.", absent: "none" });
const word = (name: string, help: string) => text(name, [1, MAX_NAME_LENGTH], { help });
const sentence = (name: string) => text(name, [0, MAX_NOTES_LENGTH], { help: "As it was shown." });
const FEW: Count = [0, 50];

/** The summary of a fit. The echoes' own results stay out, since there may be millions. */
const RETRACKED = {
  fingerprint: word("Fingerprint", "Of the inputs that the fit depends on."),
  values: choice("Values", ECHO_SCALES, { help: "How the file’s numbers were taken." }),
  lastNoiseGate: counted("Last noise gate", "The noise level comes from the first gate to this one."),
  echoes: counted("Echoes", "In the file."),
  fitted: counted("Fitted", "Those whose status is ok."),
  statuses: list(
    "Statuses",
    group(
      "Status",
      { status: word("Status", "Its name."), count: counted("Count", "Of echoes.") },
      { help: "One that occurs." },
    ),
    FEW,
    { help: "How many echoes have each." },
  ),
  medianEpochGate: figure("Median epoch", ""),
  medianSwhM: figure("Median wave height", "m"),
  medianMispointingDeg2: figure("Median ξ²", "deg²"),
  swhScatterM: figure("Measured scatter", "m"),
  predictedSwhScatterM: figure("Predicted scatter", "m"),
  notes: list("Notes", sentence("Note"), FEW, { help: "How the file was read." }),
  warnings: list(
    "Warnings",
    group(
      "Warning",
      { code: word("Code", "Its name."), message: sentence("Message") },
      { help: "One of the summary’s." },
    ),
    FEW,
    { help: "What qualifies the figures." },
  ),
};

export const RETRACKING = {
  path: text("Echo file", [0, MAX_NOTES_LENGTH], {
    help: "Absolute, or relative to the project file.",
    absent: "none",
  }),
  estimator: choice("Retracker", PULSE_LIMITED, { help: "What is fitted to each echo." }),
  firstGate: number("First gate", whole(0, MAX_SAMPLES - 1), { help: "Counted from 0, and fitted." }),
  lastGate: number("Last gate", whole(0, MAX_SAMPLES - 1), { help: "Counted from 0, and fitted." }),
  values: choice("Values", ECHO_SCALES, {
    help: "How the file gives each gate’s power.",
    absent: "as the file says, else linear",
  }),
  variable: text("Variable", [1, MAX_NAME_LENGTH], {
    help: "Which array of the file, or which sheet, holds the echoes.",
    absent: "found by name and shape",
  }),
  firstColumn: number("First column", whole(1, 100_000), {
    help: "Of gate 0, counted from 1, where other columns stand beside the gates.",
    absent: "as the header shows",
  }),
  result: group("Result", RETRACKED, {
    help: "The summary of the last fit, for the report. The program writes it.",
    absent: "none",
  }),
};
