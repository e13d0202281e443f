/** Numbers as people type or paste them. What could be read in two ways is refused, never guessed. */
import { quote } from "./format.ts";
import { findUnit } from "./units.ts";

export type Parsed<Value> = { value: Value; problem?: undefined } | { value?: undefined; problem: string };

const NUMBER_AND_UNIT = /^([+-]?) ?([.,]?\d[\d.,' ]*?)(?: ?(?:e|[×x*·] ?10\^)([+-]?\d+))? ?([^\d.,' +-]*)$/i;
const DECIMAL = /^\d*[.,]?\d*$/;
const GROUPED = /^([1-9]\d{0,2}([.,' ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/;
const THOUSANDS_OR_DECIMALS = /^[1-9]\d{0,2},\d{3}$/;

const tidy = (text: string): string =>
  text
    .replace(/[\u200b-\u200f\u202a-\u202e]/g, "")
    .replace(/[−‐‑‒–—]/g, "-")
    .replaceAll("’", "'")
    .replace(/\s+/g, " ")
    .trim();

/** The digits with a decimal point and no grouping, or null where the separators make no sense. */
function plainDigits(digits: string): string | null {
  if (DECIMAL.test(digits)) return digits.replace(",", ".");
  const grouped = GROUPED.exec(digits);
  return grouped && `${grouped[1].replace(/\D/g, "")}.${grouped[3] ?? ""}`;
}

function convert(value: number, typed: string, wanted: string): Parsed<number> {
  if (typed === "" || typed === wanted) return { value };
  if (wanted === "") return { problem: `This is a plain number: leave out ${quote(typed)}.` };
  const [from, to] = [findUnit(typed), findUnit(wanted)];
  if (!from || from.quantity !== to?.quantity) {
    return { problem: `This is in ${wanted}, and ${quote(typed)} cannot be converted to that.` };
  }
  return { value: Number(((value * from.size) / to.size).toPrecision(14)) };
}

/** Reads `1,2`, `1.2`, `1e3`, `1 000` or `−35 dB`. A typed unit is converted to `unit`: 0.32 GHz is 320 MHz. */
export function parseNumber(text: string, unit = ""): Parsed<number> {
  const typed = tidy(text);
  if (typed === "") return { problem: "Enter a number." };
  const notANumber = { problem: `${quote(typed)} is not a number.` };
  const parts = NUMBER_AND_UNIT.exec(typed);
  if (!parts) return notANumber;
  const [, sign, digits, exponent = "0", typedUnit] = parts;
  if (THOUSANDS_OR_DECIMALS.test(digits)) {
    const readings = [digits.replace(",", ""), digits.replace(",", ".")].map((reading) => sign + reading);
    return { problem: `${quote(typed)} can be read in two ways: write ${readings.join(" or ")}.` };
  }
  const plain = plainDigits(digits);
  if (plain === null || /^e$/i.test(typedUnit)) return notANumber;
  // Adding zero turns −0 into 0.
  const parsed = convert(Number(`${sign}${plain}e${exponent}`) + 0, typedUnit, unit);
  if (parsed.problem !== undefined || Number.isFinite(parsed.value)) return parsed;
  return { problem: `${quote(typed)} is too large.` };
}

/** Semicolons or line breaks divide a list; else spaces do, and commas that cannot be part of a number. */
function listItems(text: string, unit: string): string[] {
  if (/[;\t\n]/.test(text.trim())) return text.split(/[;\t\n]/).map((item) => item.replace(/,\s*$/, ""));
  const isOneNumber = (item: string): boolean =>
    /^[+-]?\d+,\d+[^\d.,]*$/.test(item) || parseNumber(item, unit).problem === undefined;
  return tidy(text)
    .split(/,(?: |$)|(?<![+-]) (?=[+\-.\d])/)
    .flatMap((item) => (isOneNumber(item) ? item : item.split(",")));
}

/** Reads `0, 0.25, 0.5`, `0 0,25 0,5`, `0; 25 cm` or a pasted column. */
export function parseNumberList(text: string, unit = ""): Parsed<number[]> {
  const items = listItems(text, unit).filter((item) => item.trim() !== "");
  if (items.length === 0) return { problem: "Enter one number or more." };
  // A leading zero shows that a number such as "1 000" was cut in two.
  if (items.some((item) => /^0\d/.test(item))) {
    return { problem: "It is unclear where each number ends: put semicolons between them." };
  }
  const values: number[] = [];
  for (const item of items) {
    const { value, problem } = parseNumber(item, unit);
    if (problem !== undefined) return { problem };
    values.push(value);
  }
  return { value: values };
}
