/** How a table is to be read as a waveform, and the first guess at it. */
import { range } from "../../fields/limit.ts";
import { InputError } from "../../text/input-error.ts";
import type { Column, Table } from "../../text/tables/table.ts";
import { isWrittenComplex, largestOf, looksLikeDb, numbersIn, stepsOf } from "./column-numbers.ts";
import {
  type Columns,
  type Content,
  DB_NAME,
  fitsAxis,
  guessColumns,
  namedContent,
  namedUnit,
  namesPhase,
  namesReal,
} from "./columns.ts";

export const AXIS_UNITS: Record<Content, string[]> = {
  chip: ["ps", "ns", "µs", "ms", "s"],
  spectrum: ["Hz", "kHz", "MHz", "GHz"],
};

/** The units that a project stores. */
export const STORED_UNIT: Record<Content, string> = { chip: "ns", spectrum: "MHz" };

/** "linear" is a chip's amplitude or a spectrum's power; "magnitude" is the square root of that power. */
export const VALUE_SCALES = ["linear", "dB", "magnitude"] as const;

/** What a second column of values holds: the imaginary part, or the phase in one of two units. */
export type Pairing = "imaginary" | "rad" | "deg";

export interface WaveformChoices extends Columns {
  content: Content;
  axisUnit: string;
  /** For a table with no axis: that of a chip's samples, or of the FFT that gave a spectrum. */
  sampleRateMHz: number | null;
  values: (typeof VALUE_SCALES)[number];
  pairing: Pairing;
  scaling: "band" | "asIs";
  /** Where the carrier lies on a spectrum's axis, in MHz; null to find it. */
  centreMHz: number | null;
  symmetrise: boolean;
  /** The noise floor to take off a spectrum, in the table's own values. */
  floor: number | "auto" | "none";
  /** Whether a measured trace loses its scatter. */
  smooth: boolean;
  peakFactorDb: number;
}

export const SAMPLE_RATE = range(1e-6, 1e9, "MHz");

function guessContent(table: Table): Content {
  const [first, last] = [table.columns[0], table.columns[table.columns.length - 1]].map((column) =>
    numbersIn(table, column),
  );
  return (
    namedContent(table) ??
    (looksLikeDb(last) || (table.columns.length > 1 && !fitsAxis(first, "chip")) ? "spectrum" : "chip")
  );
}

/** The unit that the header gives. Without one, `sure` is false and the size of the numbers decides. */
export function guessAxisUnit(
  table: Table,
  column: Column | null,
  content: Content,
): { unit: string; sure: boolean } {
  const named = namedUnit(column, content);
  if (named !== undefined) return { unit: named, sure: true };
  const largest = column ? largestOf(numbersIn(table, column)) : 1;
  const isSi = content === "chip" ? largest < 1e-3 : largest >= 1e6;
  return { unit: isSi ? (content === "chip" ? "s" : "Hz") : STORED_UNIT[content], sure: false };
}

export function guessValueScale(
  table: Table,
  { valueColumn, pairedColumn }: Columns,
  content: Content,
): WaveformChoices["values"] {
  if (DB_NAME.test(valueColumn.name)) return "dB";
  if (content === "chip") return "linear";
  const isPart =
    (pairedColumn && !namesPhase(pairedColumn)) ||
    namesReal(valueColumn) ||
    isWrittenComplex(table, valueColumn);
  if (isPart) return "magnitude";
  if (looksLikeDb(numbersIn(table, valueColumn))) return "dB";
  return /magnitude|ampl|амплитуд|модуль|^(?:mag|abs)\b|^\|.*\|$|[([][mµu]?V[)\]]/i.test(valueColumn.name)
    ? "magnitude"
    : "linear";
}

/** A phase that is not wrapped could be in either unit, unless the header names it. */
export function guessPairing(table: Table, column: Column | null): { pairing: Pairing; sure: boolean } {
  if (!column || !namesPhase(column)) return { pairing: "imaginary", sure: true };
  if (/deg|°|град/i.test(column.name)) return { pairing: "deg", sure: true };
  if (/rad|рад/i.test(column.name)) return { pairing: "rad", sure: true };
  const phases = numbersIn(table, column);
  const [largest, jump] = [largestOf(phases), largestOf(stepsOf(phases))];
  if (largest <= 360 && jump >= 90) return { pairing: "deg", sure: true };
  return { pairing: "rad", sure: largest < 6.3 };
}

/** `columns` are the user's, where they are not left to the guess. */
export function guessChoices(
  table: Table,
  content = guessContent(table),
  columns: Columns = guessColumns(table, content),
): WaveformChoices {
  const { axisColumn, valueColumn, pairedColumn } = columns;
  return {
    content,
    axisColumn,
    axisUnit: guessAxisUnit(table, axisColumn, content).unit,
    sampleRateMHz: null,
    valueColumn,
    values: guessValueScale(table, columns, content),
    pairedColumn,
    pairing: guessPairing(table, pairedColumn).pairing,
    scaling: "band",
    centreMHz: null,
    symmetrise: false,
    floor: "auto",
    smooth: true,
    peakFactorDb: 0,
  };
}

/** A refusal that one of the choices would settle. The command line adds its option. */
export const needs = (choice: keyof WaveformChoices, message: string): InputError =>
  new InputError(message, [{ path: [choice], message }]);
