/** Numbers for people to read. Intl is avoided: it is slow to start, and differs between machines. */

/** Stands for a value that does not exist. */
export const NO_VALUE = "–";

type MaybeNumber = number | null | undefined;

const exists = (value: MaybeNumber): value is number => Number.isFinite(value);

/** A value that rounds to zero loses its sign. */
const withRealMinus = (text: string): string => text.replace(/^-(?=[0.]+$)/, "").replaceAll("-", "−");

/** `formatFixed(-1.25, 1)` is "−1.3". */
export const formatFixed = (value: MaybeNumber, decimals: number): string =>
  exists(value) ? withRealMinus(value.toFixed(decimals)) : NO_VALUE;

/** The same with a plus before what is above zero, as for gains. */
export function formatSigned(value: MaybeNumber, decimals: number): string {
  const text = formatFixed(value, decimals);
  return Number(text) > 0 ? `+${text}` : text;
}

/** For results: "0.500", "12.3", "1235", "1.23e−7". Keeps trailing zeros, and all digits before the point. */
export function formatSignificant(value: MaybeNumber, digits = 3): string {
  if (!exists(value)) return NO_VALUE;
  if (value === 0) return "0";
  const scientific = value.toExponential(digits - 1);
  const exponent = Number(scientific.split("e")[1]);
  if (exponent < -4 || exponent > 6) return withRealMinus(scientific.replace("+", ""));
  return formatFixed(value, Math.max(0, digits - 1 - exponent));
}

/** Three digits, rounded up: for what has to be enough when it is typed in. */
export function formatAtLeast(value: number): string {
  const step = 10 ** (Math.floor(Math.log10(value)) - 2);
  return formatSignificant(step * Math.ceil(value / step - 1e-6));
}

/** For inputs and ticks: as short as it can be, "0.25" or "−35", and rounded to `digits` at the most. */
export const formatShort = (value: MaybeNumber, digits = 12): string =>
  exists(value) ? withRealMinus(String(Number(value.toPrecision(digits))).replace("+", "")) : NO_VALUE;

/** "200,000". */
export const formatCount = (count: number): string => formatFixed(count, 0).replace(/\B(?=(\d{3})+$)/g, ",");

/** "1 row", "1,200 rows". */
export const counted = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;

/** A share from 0 to 1 as "1.0%". */
export const formatPercent = (share: MaybeNumber, decimals = 1): string =>
  exists(share) ? `${formatFixed(100 * share, decimals)}%` : NO_VALUE;

/** "320 MHz", but "1.2°". */
export const withUnit = (text: string, unit = ""): string =>
  unit === "" || unit === "°" ? text + unit : `${text} ${unit}`;

/** An input as the report repeats it: "1336 km". */
export const formatGiven = (value: number, unit?: string): string => withUnit(formatShort(value, 6), unit);

/** In the unit that suits its size. */
export function formatLength(metres: number): string {
  if (metres >= 999.5) return `${formatSignificant(metres / 1e3)} km`;
  return metres >= 0.9995 ? `${formatSignificant(metres)} m` : `${formatSignificant(100 * metres)} cm`;
}

/** "a", "a and b", "a, b and c". */
export const formatList = (items: readonly string[], conjunction = "and"): string =>
  items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;

/** For the middle of a sentence. An abbreviation keeps its capitals. */
export const uncapitalised = (name: string): string =>
  name.replace(/^[A-Z](?=[a-z])/, (initial) => initial.toLowerCase());

/** Quotes a user's text in a message, cut short and with control characters escaped. */
export const quote = (text: string): string =>
  escapeControls(JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}…` : text));

/** JSON leaves these control characters and direction marks as they are, and a terminal would obey them. */
export function escapeControls(json: string): string {
  return json.replace(
    /[\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g,
    (control) => `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export const capitalised = (text: string): string =>
  text.replace(/^[a-z]/, (initial) => initial.toUpperCase());
