/** A scenario and a project, field by field. */
import { SWH_PER_SIGMA_Z } from "../../constants.ts";
import {
  around,
  axis,
  choice,
  choices,
  constant,
  group,
  kinds,
  list,
  number,
  text,
} from "../../fields/declare.ts";
import type { Fields } from "../../fields/field.ts";
import { range } from "../../fields/limit.ts";
import { WAVEFORM_KINDS, type Waveform } from "../../waveforms/kinds.ts";
import { axisText } from "../axis.ts";
import * as limits from "../limits.ts";
import { MEASURED_NOISE, RETRACKER_OPTIONS, RETRACKING, SIMULATION, UNKNOWN_OPTIONS } from "./estimation.ts";
import { INSTRUMENT, LINK_BUDGET, SAMPLING } from "./instrument.ts";
import { TRADE_STUDY } from "./trade-study.ts";
import { OPTIMISE } from "./optimise.ts";

export const PROJECT_FORMAT = "echobound-project";
export const PROJECT_VERSION = 1;

const id = text("Id", [1, limits.MAX_NAME_LENGTH], { help: "Its name in exports and on the command line." });
const notes = text("Notes", [0, limits.MAX_NOTES_LENGTH], { help: "Printed in the report.", absent: "none" });
const label = text("Label", [0, limits.MAX_NAME_LENGTH], {
  help: "Its name in the charts and the verdict.",
  absent: "its id",
});

export const SEA = {
  sigmaZM: axis("Rms elevations σz", range(0, 20, "m"), [1, limits.MAX_RESULT_ROWS], {
    help: "The significant wave height (SWH) is 4σz.",
    report: { name: "Wave heights", text: (seas) => axisText(seas, "m", SWH_PER_SIGMA_Z) },
  }),
  sigma0Db: number("Backscatter σ0", range(-50, 60, "dB"), {
    help: "About 11 dB at sea.",
    default: 0,
    step: 0.5,
  }),
  verticalSpeedMps: number("Vertical speed", range(0.01, 20, "m/s"), {
    help: "Rms; left out, 0.44·√SWH. It ends the pulses’ correlation.",
    advanced: true,
    absent: "automatic",
    step: 0.05,
    sweep: around(3),
  }),
};

const OPERATING_POINT = {
  q0Db: number("Signal level q0", limits.LEVEL_DB, {
    help: "Not allowed with a link budget, which sets it.",
    absent: "middle of the axis",
  }),
  sigmaZM: number("Rms elevation σz", range(0, SEA.sigmaZM.max, "m"), {
    help: "A quarter of the wave height.",
    absent: "middle of the axis",
  }),
};

const REQUIRED_CM = range(0.0001, 100_000, "cm");

const HELD_EQUAL = {
  energy: { name: "Energy", help: "Every waveform sends the same energy." },
  peakPower: { name: "Peak power", help: "Each q0 is lowered by its peak factor." },
};

const waveformKinds = Object.entries(WAVEFORM_KINDS).map(
  ([kind, { name, description, fields }]): [string, Fields] => [
    kind,
    { id, kind: constant(name, kind, description), label, ...fields },
  ],
);
const waveform = kinds<Waveform>("Waveform", Object.fromEntries(waveformKinds), "What is sent.");

export const SCENARIO = {
  id,
  name: label,
  notes,
  instrument: group("Instrument", INSTRUMENT, { help: "The altimeter and its orbit.", place: "Instrument" }),
  sampling: group("Sampling", SAMPLING, { help: "The range window.", place: "Sampling" }),
  sea: group("Sea", SEA, { help: "The seas of the study.", place: "Sea" }),
  q0Db: axis("Signal levels q0", limits.LEVEL_DB, [1, limits.MAX_RESULT_ROWS], {
    help: "The SNR that a target of 1 m² would give.",
    place: "Signal level",
  }),
  waveforms: list("Waveforms", waveform, [1, limits.MAX_WAVEFORMS], {
    help: "Gains refer to the first.",
    place: "Waveforms",
  }),
  unknowns: choices("Unknowns", UNKNOWN_OPTIONS, {
    help: "Each one more can only raise the bound.",
    place: "Estimation",
  }),
  retrackers: choices("Retrackers", RETRACKER_OPTIONS, {
    help: "Their noise is drawn beside the bound.",
    place: "Estimation",
  }),
  operatingPoint: group("Operating point", OPERATING_POINT, {
    help: "Where the verdict is taken.",
    absent: "middle of the axes",
    place: "Operating point",
    report: false,
  }),
  linkBudget: group("Link budget", LINK_BUDGET, {
    help: "It sets the signal level of the operating point.",
    absent: "none",
    place: "Link budget",
  }),
  heldEqual: choice("Held equal", HELD_EQUAL, {
    help: "What all waveforms have in common.",
    advanced: true,
    default: "energy",
    place: "Waveforms",
  }),
  requiredRangeStdCm: number("Required accuracy", REQUIRED_CM, {
    help: "Of one measurement’s range, rms. The verdict says what it takes.",
    absent: "none",
    place: "Operating point",
  }),
  requiredRangeStd1HzCm: number("Required accuracy at 1 Hz", REQUIRED_CM, {
    help: "The same for the mean of one second, as missions state it. Give one of the two.",
    absent: "none",
    place: "Operating point",
    label: "Required accuracy",
  }),
  simulation: group("Simulation", SIMULATION, {
    help: "A scenario that has one is simulated for the report.",
    absent: "none",
    place: "Simulation",
    report: false,
  }),
  optimise: group("Best waveform", OPTIMISE, {
    help: "The limits within which the best waveform is sought.",
    absent: "the defaults",
    place: "Best waveform",
    report: false,
  }),
  measuredNoise: group("Measured noise", MEASURED_NOISE, {
    help: "The range noise of a real instrument, drawn beside the bound.",
    absent: "none",
    place: "Measured noise",
    report: false,
  }),
  moreMeasuredNoise: list(
    "More measured noise",
    group("Series", MEASURED_NOISE, { help: "Like the first." }),
    [0, limits.MAX_NOISE_SERIES - 1],
    {
      help: "Further series like `measuredNoise`, such as another processing of the same pulses.",
      absent: "none",
      place: "Measured noise",
      report: false,
    },
  ),
  retracking: group("Retracking", RETRACKING, {
    help: "How a file of echoes is fitted.",
    absent: "none",
    place: "Retracking",
    report: false,
  }),
  tradeStudies: list(
    "Trade studies",
    group("Trade study", TRADE_STUDY, { help: "One chart." }),
    [0, limits.MAX_TRADE_STUDIES],
    {
      help: "Each is computed for the report.",
      absent: "none",
      place: "Trade study",
      report: false,
    },
  ),
  overlays: list("Overlays", id, [0, limits.MAX_SCENARIOS - 1], {
    help: "The ids of other scenarios, which are drawn over this one in the window and the report.",
    absent: "none",
    report: false,
  }),
};

const scenario = group("Scenario", SCENARIO, { help: "One study." });

export const PROJECT = {
  format: choice(
    "Format",
    { [PROJECT_FORMAT]: { name: "Project" } },
    { help: "Marks the file as a project." },
  ),
  version: constant("Version", PROJECT_VERSION, "A file of a newer version is refused and left untouched."),
  name: text("Name", [0, limits.MAX_NAME_LENGTH], { help: "The title of the window and the report." }),
  notes,
  scenarios: list("Scenarios", scenario, [1, limits.MAX_SCENARIOS], { help: "Each is a study of its own." }),
};
