/** A file of named arrays of numbers, as the core sees NetCDF, HDF5, MATLAB and NumPy alike. */
import { formatCount, formatList, quote } from "../format.ts";
import { InputError } from "../input-error.ts";

export type Attribute = string | number[] | undefined;

export interface Variable {
  /** With its groups, and no leading slash: "data_01/ku/swh_ocean". */
  path: string;
  /** As stored: the last axis runs fastest. */
  shape: number[];
  /** Its author sees the axes in the reverse order, as in MATLAB. */
  isColumnMajor: boolean;
  /** Then `read` gives the real and the imaginary part of each item in turn. */
  isComplex: boolean;
  /** Of the blocks that are compressed together. Reading a part of one costs as much as the whole. */
  chunk?: number[];
  attribute(name: string): Attribute;
  /** The stored numbers whose index on `axis`, by default the first, is at least `from` and below `to`. */
  read(from: number, to: number, axis?: number): ArrayLike<number>;
}

export interface ArrayFile {
  format: "NetCDF" | "MATLAB" | "NumPy";
  /** Those that hold numbers. */
  variables: Variable[];
  attribute(name: string): Attribute;
}

/** Of a variable that is read whole, such as the times of a pass. That is five days at 20 Hz. */
const MOST_RECORDS = 10_000_000;
const MOST_LISTED = 12;

export const sizeOf = (shape: number[]): number => shape.reduce((size, length) => size * length, 1);

export function textIn(owner: Pick<Variable, "attribute">, name: string): string {
  const value = owner.attribute(name);
  return typeof value === "string" ? value.trim() : "";
}

/** Some products write their lists as text: "0b, 1b, 2b". */
export function numbersIn(variable: Variable, name: string): number[] {
  const value = variable.attribute(name) ?? [];
  return typeof value === "string" ? (value.match(/-?[\d.]+(?:e[+-]?\d+)?/gi) ?? []).map(Number) : value;
}

/** How stored numbers become physical ones, by the CF conventions. A type's default fill may be an honest peak, and stays. */
export function packingOf(variable: Variable): {
  isFill: (stored: number) => boolean;
  scale: number;
  offset: number;
} {
  const fills = [...numbersIn(variable, "_FillValue"), ...numbersIn(variable, "missing_value")];
  const [scale = 1] = numbersIn(variable, "scale_factor");
  const [offset = 0] = numbersIn(variable, "add_offset");
  return { isFill: (stored) => fills.includes(stored), scale, offset };
}

/** All of a variable, unpacked, with NaN for its fill value. */
export function valuesOf(variable: Variable): Float64Array {
  const size = sizeOf(variable.shape);
  if (size > MOST_RECORDS) {
    throw new InputError(
      `${variable.path} has ${formatCount(size)} values, and up to ${formatCount(MOST_RECORDS)} can be read.`,
    );
  }
  if (size === 0) return new Float64Array(0);
  const { isFill, scale, offset } = packingOf(variable);
  const stored = Float64Array.from(variable.read(0, variable.shape[0]));
  return stored.map((value) => (isFill(value) ? NaN : value * scale + offset));
}

export const nameOf = ({ path }: Variable): string => path.slice(path.lastIndexOf("/") + 1);

export function describeVariable({ path, shape, isColumnMajor }: Variable): string {
  return `${path} (${(isColumnMajor ? shape.toReversed() : shape).map(formatCount).join(" × ")})`;
}

export function listVariables(variables: Variable[]): string {
  const more = variables.length - MOST_LISTED;
  const shown = variables.slice(0, MOST_LISTED).map(describeVariable);
  return formatList(more > 0 ? [...shown, `${formatCount(more)} more`] : shown) || "none";
}

/** By its path, or by the end of it where only one variable has that. */
export function findVariable({ variables }: ArrayFile, wanted: string, candidates: Variable[]): Variable {
  const path = wanted.trim().replace(/^\/+/, "");
  const exact = variables.filter((variable) => variable.path === path);
  const found = exact.length > 0 ? exact : variables.filter((variable) => variable.path.endsWith(`/${path}`));
  if (found.length === 1) return found[0];
  throw new InputError(
    found.length > 1
      ? `${quote(wanted)} could be ${listVariables(found)}. Give its whole path.`
      : `There is no variable ${quote(wanted)}. The candidates are: ${listVariables(candidates)}.`,
  );
}
