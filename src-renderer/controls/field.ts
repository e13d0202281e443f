import type { FieldOf } from "../../src-core/fields/field.ts";

/** Why a value is not allowed. */
export interface FieldProblem {
  message: string;
  /** The value is right by itself, and another field is the one to mend. */
  waits?: boolean;
}

/** What every field takes. */
export interface FieldProps {
  label: string;
  /** One line on what the field means. */
  hint?: string;
  /** The same for a crowded form, where it waits in a tooltip. */
  help?: string;
  /** What follows from the value, such as the sample spacing. */
  follows?: string;
  problem?: FieldProblem;
  /** "row" is for a form, "inline" for a toolbar, "stacked" puts the label above, "bare" hides it. */
  layout?: "row" | "inline" | "stacked" | "bare";
  disabled?: boolean;
  /** Of its value in the scenario, by which a warning finds it. */
  path?: string;
}

export interface Option<Value> {
  value: Value;
  label: string;
}

/** A list, or the labels by value. */
type Options<Value> = readonly Option<Value>[] | Partial<Record<Value & string, string>>;

/** What a choice among options takes. */
export interface ChoiceProps<Value> {
  value: Value;
  options: Options<NoInfer<Value>>;
  onchange: (value: Value) => void;
}

export const listOf = <Value>(options: Options<Value>): readonly Option<Value>[] =>
  Array.isArray(options)
    ? options
    : Object.entries(options).map(([value, label]) => ({ value, label }) as Option<Value>);

/** What a NumberField takes from a declaration. */
export function numberProps({
  name,
  label = name,
  help,
  unit,
  min,
  max,
  whole,
  step,
}: FieldOf<"number", unknown>) {
  return { label, hint: help, unit, min, max, integer: whole, step };
}
