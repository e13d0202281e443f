/** Reading and copying nested records. A path is their keys, joined with dots: "instrument.altitudeKm". */

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const valueAt = (record: object, path: string): unknown =>
  path
    .split(".")
    .reduce<unknown>((value, key) => (value as Record<string, unknown> | undefined)?.[key], record);

/** A copy with one value changed. */
export function withValue<Whole extends object>(whole: Whole, path: string, value: unknown): Whole {
  const [key, ...rest] = path.split(".");
  const part = rest.length === 0 ? value : withValue(valueAt(whole, key) ?? {}, rest.join("."), value);
  return Array.isArray(whole) ? (whole.with(Number(key), part) as Whole) : { ...whole, [key]: part };
}

/** A copy that names what it leaves out, so that a new field is carried along. */
export function without<Whole extends object, Key extends keyof Whole>(
  whole: Whole,
  ...keys: Key[]
): Omit<Whole, Key> {
  const copy = { ...whole };
  for (const key of keys) delete copy[key];
  return copy;
}

const sorted = (record: object): object =>
  Object.fromEntries(Object.entries(record).sort(([a], [b]) => (a < b ? -1 : 1)));

/** Equal for values that are equal, whatever the order of their keys. */
export const contentKey = (value: unknown): string =>
  JSON.stringify(value, (_, part: unknown) => (isRecord(part) ? sorted(part) : part));

/** The items whose keys are listed come first, in that order. The others follow as they were. */
export function listedFirst<Item>(items: Item[], keyOf: (item: Item) => string, keys: string[]): Item[] {
  const rank = (item: Item): number => (keys.includes(keyOf(item)) ? keys.indexOf(keyOf(item)) : keys.length);
  return items.toSorted((a, b) => rank(a) - rank(b));
}
