/** A scenario's fields in one flat list, from which the editor, the report and the sweep take theirs. */
import type { Field, Fields, Place } from "../fields/field.ts";
import { valueAt } from "../fields/records.ts";
import { WAVEFORM_KINDS } from "../waveforms/kinds.ts";
import { SCENARIO } from "./fields/scenario.ts";
import { RELATIONS, waveformRelations, type Relation } from "./relations.ts";
import type { FieldPath, Scenario, Waveform } from "./types.ts";

export type ScenarioField = Field & {
  key: string;
  path: string;
  /** The group that holds it. */
  holder?: ScenarioField;
  relation: Relation;
};

function listed(fields: Fields, holder?: ScenarioField): ScenarioField[] {
  return Object.entries(fields).flatMap(([key, declared]) => {
    const path = holder ? `${holder.path}.${key}` : key;
    const relation = RELATIONS[path as FieldPath] ?? {};
    const field = { place: holder?.place, report: holder?.report, ...declared, key, path, holder, relation };
    return [field, ...(declared.type === "group" ? listed(declared.fields, field) : [])];
  });
}

/** In the order of the file, each group ahead of its fields. */
export const SCENARIO_FIELDS = listed(SCENARIO);

export const fieldAt = (path: FieldPath): ScenarioField =>
  SCENARIO_FIELDS.find((field) => field.path === path)!;

export const fieldsIn = (group: FieldPath): ScenarioField[] =>
  SCENARIO_FIELDS.filter(({ holder }) => holder?.path === group);

/** Those of its kind. */
export function waveformFields(waveform: Waveform, index: number): ScenarioField[] {
  const relations = waveformRelations(waveform);
  const fields = listed(WAVEFORM_KINDS[waveform.kind].fields, {
    ...fieldAt("waveforms"),
    path: `waveforms.${index}`,
  });
  return fields.map((field) => ({ ...field, relation: relations[field.key] ?? {} }));
}

export const applies = (scenario: Scenario, { holder, relation }: ScenarioField): boolean =>
  (!holder || valueAt(scenario, holder.path) !== undefined) && (relation.applies?.(scenario) ?? true);

export const defaultOf = (scenario: Scenario, field: ScenarioField): unknown =>
  field.relation.default?.(scenario) ?? field.default;

/** What is given, or else the default. */
export const valueOf = (scenario: Scenario, field: ScenarioField): unknown =>
  valueAt(scenario, field.path) ?? defaultOf(scenario, field);

/** Where the window shows the field at this path, or the field that it is a part of. */
export const placeOf = (path: string): Place | undefined =>
  SCENARIO_FIELDS.findLast((field) => `${path}.`.startsWith(`${field.path}.`))?.place;
