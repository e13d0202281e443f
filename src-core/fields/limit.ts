import { formatShort, withUnit } from "../text/format.ts";

/** Both ends are allowed. */
export interface Limit {
  min: number;
  max: number;
  unit?: string;
  whole?: boolean;
}

export const range = (min: number, max: number, unit?: string): Limit => ({ min, max, unit });
export const whole = (min: number, max: number): Limit => ({ min, max, whole: true });

export const isWithin = (value: number, { min, max, whole }: Limit): boolean =>
  value >= min && value <= max && (!whole || Number.isInteger(value));

/** "a number from 100 to 40000 km". */
export const describeLimit = ({ min, max, unit, whole }: Limit): string =>
  withUnit(`a ${whole ? "whole " : ""}number from ${formatShort(min)} to ${formatShort(max)}`, unit);
