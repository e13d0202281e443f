import type { Limit } from "../../src-core/fields/limit.ts";
import { formatShort, withUnit } from "../../src-core/text/format.ts";
import { parseNumber, type Parsed } from "../../src-core/text/number.ts";

export interface NumberRules extends Partial<Omit<Limit, "whole">> {
  integer?: boolean;
}

function allowed({ unit, min, max }: NumberRules): string {
  const [low, high] = [formatShort(min), formatShort(max)];
  if (max === undefined) return `${withUnit(low, unit)} or more`;
  return min === undefined ? `${withUnit(high, unit)} or less` : `from ${low} to ${withUnit(high, unit)}`;
}

export function rangeProblem(value: number, rules: NumberRules): string | undefined {
  const { min = -Infinity, max = Infinity, integer } = rules;
  if (value < min || value > max) return `Must be ${allowed(rules)}.`;
  return integer && !Number.isInteger(value) ? "Must be a whole number." : undefined;
}

export function readNumber(text: string, rules: NumberRules): Parsed<number> {
  const parsed = parseNumber(text, rules.unit);
  const problem = parsed.problem ?? rangeProblem(parsed.value, rules);
  return problem === undefined ? parsed : { problem };
}

/** The text after an arrow key. Without a `step`, a step is one in the number's second digit. */
export function nudged(text: string, steps: number, rules: NumberRules, step?: number): string {
  const { value } = parseNumber(text, rules.unit);
  if (value === undefined) return text;
  const natural = value === 0 ? 0.1 : 10 ** (Math.floor(Math.log10(Math.abs(value))) - 1);
  const moved = value + steps * (step ?? (rules.integer ? 1 : natural));
  const { min = -Infinity, max = Infinity } = rules;
  return formatShort(Math.min(Math.max(Number(moved.toFixed(10)), min), max));
}
