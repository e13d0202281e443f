/** A scenario keeps its preset's name through any edit, so the editor and the report say where the two part. */
import { SCENARIO_FIELDS, valueOf } from "./field-list.ts";
import { budgetTexts, differingLabels, groupTexts } from "./inputs.ts";
import type { Preset } from "./presets.ts";
import type { Scenario } from "./types.ts";

function unedited(scenario: Scenario, { instrument, sampling, sigma0Db, linkBudget }: Preset): Scenario {
  // The delay offsets are a setting of the computation, not a part of the instrument.
  const { delayOffsets } = scenario.sampling;
  const sea = { ...scenario.sea, sigma0Db };
  return { ...scenario, instrument, sampling: { ...sampling, delayOffsets }, sea, linkBudget };
}

/** What was changed, in words. */
export function departures(scenario: Scenario, preset: Preset): string[] {
  const both = [unedited(scenario, preset), scenario];
  const changed = differingLabels(both.map(groupTexts)).map((label) => label.toLowerCase());
  if (differingLabels(both.map(budgetTexts)).length === 0) return changed;
  return [...changed, scenario.linkBudget ? "link budget" : "link budget (not used)"];
}

/** The assumptions about values that the scenario has kept. The others would contradict its inputs. */
export function assumptionsKept(preset: Preset, scenario: Scenario): string[] {
  const original = unedited(scenario, preset);
  const kept = SCENARIO_FIELDS.filter((field) => valueOf(original, field) === valueOf(scenario, field));
  return Object.entries(preset.assumptions).flatMap(([key, text]) =>
    kept.some((field) => field.key === key) ? [text] : [],
  );
}
