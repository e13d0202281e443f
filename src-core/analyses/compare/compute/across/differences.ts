/** The inputs in which scenarios differ at their operating points. */
import { fieldAt } from "../../../../scenario/field-list.ts";
import { differingLabels, labelOf, typedInputs, waveformText } from "../../../../scenario/inputs.ts";
import { operatingPointOf } from "../../../../scenario/operating-point.ts";
import type { Scenario } from "../../../../scenario/types.ts";
import { formatGiven } from "../../../../text/format.ts";
import { swhText } from "../../names.ts";
import type { Comparison } from "./types.ts";

/** These change no result there. */
const IDLE = (["instrument.preset", "sea.sigmaZM", "q0Db"] as const).map((path) => labelOf(fieldAt(path)));

function inputsOf(scenario: Scenario): Map<string, string | undefined> {
  const { q0Db, sigmaZM } = operatingPointOf(scenario);
  return new Map([
    ...[...typedInputs(scenario)].filter(([label]) => !IDLE.includes(label)),
    ["Signal level q0", scenario.linkBudget ? "from the link budget" : formatGiven(q0Db, "dB")],
    ["Wave height", `${swhText(sigmaZM)} m`],
    ["Waveforms", scenario.waveforms.map((_, i) => waveformText(scenario, i)).join("; ")],
  ]);
}

export function differencesOf(scenarios: Scenario[]): Comparison["differences"] {
  const all = scenarios.map(inputsOf);
  return differingLabels(all).map((input) => ({
    input,
    values: Object.fromEntries(scenarios.map(({ id }, i) => [id, all[i].get(input) ?? null])),
  }));
}
