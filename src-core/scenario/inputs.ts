/** A scenario's inputs in words, as the report lists them. */
import { listedFirst } from "../fields/records.ts";
import {
  formatCount,
  formatFixed,
  formatGiven,
  formatShort,
  formatSignificant,
  withUnit,
} from "../text/format.ts";
import { pointCount, WAVEFORM_KINDS } from "../waveforms/kinds.ts";
import { axisText } from "./axis.ts";
import {
  applies,
  fieldsIn,
  SCENARIO_FIELDS,
  valueOf,
  waveformFields,
  type ScenarioField,
} from "./field-list.ts";
import { footprintM, highestPulseRateHz, sampleSpacingNs } from "./relations.ts";
import type { Axis, Scenario } from "./types.ts";
import { cellM, echoSnrOverQ0Db } from "./units.ts";

/** A derived value follows from the others, and was not typed in. */
export type Input = [label: string, value: string, derived?: true];

export const labelOf = ({ report, name }: ScenarioField): string => (report && report.name) || name;

/** Undefined for a field that is not listed. */
function textOf(scenario: Scenario, field: ScenarioField): string | undefined {
  if (field.report === false || !applies(scenario, field)) return undefined;
  const value = valueOf(scenario, field);
  if (value === undefined) return field.report?.always ? field.absent : undefined;
  if (field.report?.text) return field.report.text(value);
  switch (field.type) {
    case "number":
      return field.whole
        ? withUnit(formatCount(value as number), field.unit)
        : formatGiven(value as number, field.unit);
    case "axis":
      return axisText(value as Axis, field.unit ?? "");
    case "flag":
      return value ? "yes" : "no";
    case "choice":
    case "choices": {
      const options = ([value].flat() as string[]).map((id) => field.options[id]);
      return options.map(({ short, name }) => short ?? name.toLowerCase()).join(", ") || "none";
    }
    default:
      return undefined;
  }
}

/** What is listed after a field, by its key. */
function derivedInputs(scenario: Scenario): Record<string, Input[]> {
  const { instrument, sampling, sea } = scenario;
  const rateHz = highestPulseRateHz(scenario);
  return {
    oversampling: [
      ["Sample spacing", `${formatShort(sampleSpacingNs(scenario), 4)} ns`, true],
      [
        "Window",
        `${formatSignificant((sampling.samples * cellM(instrument)) / sampling.oversampling)} m`,
        true,
      ],
    ],
    delayOffsets: [
      ["Footprint diameter", `${formatSignificant(1e-3 * footprintM(scenario))} km`, true],
      ...(rateHz === null ? [] : [["Independent up to", `${formatCount(rateHz)} Hz`, true] as Input]),
    ],
    sigmaZM: [["Elevations σz", axisText(sea.sigmaZM, "m"), true]],
    q0Db: [["Echo SNR less q0", `${formatFixed(echoSnrOverQ0Db(scenario), 2)} dB`, true]],
  };
}

/** Each group's title, and the keys that lead it. Its other fields follow in the order of the file. */
const GROUPS = {
  Instrument: [
    "altitudeKm",
    "beamwidthDeg",
    "bandwidthMHz",
    "pulses",
    "receiverBandwidthMHz",
    "mispointingDeg",
  ],
  Sampling: ["samples"],
  "Sea and signal": ["sigmaZM", "sigma0Db", "q0Db", "unknowns", "heldEqual"],
};

/** The link budget has a table of its own. */
const BUDGET = fieldsIn("linkBudget");

const groupOf = ({ holder }: ScenarioField): string =>
  holder && holder.name in GROUPS ? holder.name : "Sea and signal";

export function inputGroups(scenario: Scenario): [title: string, inputs: Input[]][] {
  const derived = derivedInputs(scenario);
  const inputsOf = (field: ScenarioField): Input[] => {
    const text = textOf(scenario, field);
    return text === undefined ? [] : [[labelOf(field), text], ...(derived[field.key] ?? [])];
  };
  return Object.entries(GROUPS).map(([title, first]) => {
    const fields = SCENARIO_FIELDS.filter((field) => groupOf(field) === title && !BUDGET.includes(field));
    return [title, listedFirst(fields, ({ key }) => key, first).flatMap(inputsOf)];
  });
}

type Texts = Map<string, string | undefined>;

export function groupTexts(scenario: Scenario): Texts {
  const inputs = inputGroups(scenario).flatMap(([, inputs]) => inputs);
  return new Map(inputs.filter(([, , derived]) => !derived).map(([label, value]) => [label, value]));
}

export const budgetTexts = (scenario: Scenario): Texts =>
  new Map(BUDGET.map((field) => [labelOf(field), textOf(scenario, field)]));

/** What was typed in, as text by its label. */
export const typedInputs = (scenario: Scenario): Texts =>
  new Map([...groupTexts(scenario), ...budgetTexts(scenario)]);

/** The labels whose text is not the same in all. */
export const differingLabels = (all: Texts[]): string[] =>
  [...new Set(all.flatMap((texts) => [...texts.keys()]))].filter(
    (label) => new Set(all.map((texts) => texts.get(label))).size > 1,
  );

/** "RRC, roll-off 0.35". */
export function waveformText(scenario: Scenario, index: number): string {
  const waveform = scenario.waveforms[index];
  const details = waveformFields(waveform, index).map((field) => {
    const text = textOf(scenario, field);
    return text && (field.type === "choice" ? text : `${labelOf(field)} ${text}`);
  });
  return [WAVEFORM_KINDS[waveform.kind].name, pointCount(waveform), ...details].filter(Boolean).join(", ");
}
