/**
 * Plain data in a form that is cheap to send to the window. Electron copies a result into the page value by value,
 * but a typed array in one go, so lists of like records travel as columns, and columns as typed arrays.
 */

declare const CONTENT: unique symbol;

/** Of use only to `unpack`. */
export interface Packed<Value> {
  [CONTENT]: Value;
}

/** Every list takes one of these forms, so no data can be mistaken for one. */
type PackedList =
  | [form: "items", items: unknown[]]
  | [form: "numbers", values: Float64Array, isNull: Uint8Array]
  | [form: "words", words: string[], choices: Uint32Array]
  | [form: "records", length: number, columns: [key: string, column: PackedList][]];

type PlainRecord = Record<string, unknown>;

/** A shorter list is quicker to copy as it is. */
const SHORTEST_PACKED = 16;
/** So many rows are unpacked in about 10 ms. */
const SLICE = 8192;

const isPlainRecord = (value: unknown): value is PlainRecord =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;

const mapFields = (record: PlainRecord, change: (value: unknown) => unknown): PlainRecord =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value)]));

function hasKeys(record: PlainRecord, keys: string[]): boolean {
  let count = 0;
  for (const key in record) if (key !== keys[count++]) return false;
  return count === keys.length;
}

function packNumbers(items: (number | null)[]): PackedList {
  const values = new Float64Array(items.length);
  const isNull = new Uint8Array(items.length);
  items.forEach((item, i) => (item === null ? (isNull[i] = 1) : (values[i] = item)));
  return ["numbers", values, isNull];
}

function packWords(items: string[]): PackedList {
  const places = new Map([...new Set(items)].map((word, place) => [word, place]));
  return ["words", [...places.keys()], new Uint32Array(items.map((word) => places.get(word) ?? 0))];
}

function packList(items: unknown[]): PackedList {
  if (items.length >= SHORTEST_PACKED) {
    if (items.every((item) => item === null || typeof item === "number")) return packNumbers(items);
    if (items.every((item) => typeof item === "string")) return packWords(items);
    if (items.every(isPlainRecord)) {
      const keys = Object.keys(items[0]);
      // A field of that name could not be assigned back.
      if (!keys.includes("__proto__") && items.every((item) => hasKeys(item, keys))) {
        return ["records", items.length, keys.map((key) => [key, packList(items.map((item) => item[key]))])];
      }
    }
  }
  return ["items", items.map(packValue)];
}

/** Fills a list, at once or later. */
type Filler = (length: number, itemAt: (index: number) => unknown) => unknown[];

/** Several times as fast as `Array.from`. */
const listOf: Filler = (length, itemAt) => {
  const items = new Array<unknown>(length);
  for (let i = 0; i < length; i++) items[i] = itemAt(i);
  return items;
};

/** Gives a list's items one by one, so that a column need not be made into a list of its own first. */
function readerOf(list: PackedList, fill: Filler): [length: number, itemAt: (index: number) => unknown] {
  switch (list[0]) {
    case "items":
      return [list[1].length, (i) => unpackValue(list[1][i], fill)];
    case "numbers":
      return [list[1].length, (i) => (list[2][i] ? null : list[1][i])];
    case "words":
      return [list[2].length, (i) => list[1][list[2][i]]];
    case "records": {
      const columns = list[2].map(([key, column]) => ({ key, itemAt: readerOf(column, fill)[1] }));
      const blank: PlainRecord = Object.fromEntries(columns.map(({ key }) => [key, null]));
      return [
        list[1],
        (i) => {
          const record = { ...blank };
          for (const { key, itemAt } of columns) record[key] = itemAt(i);
          return record;
        },
      ];
    }
  }
}

function packValue(value: unknown): unknown {
  if (Array.isArray(value)) return packList(value);
  return isPlainRecord(value) ? mapFields(value, packValue) : value;
}

function unpackValue(value: unknown, fill: Filler): unknown {
  if (Array.isArray(value)) return fill(...readerOf(value as PackedList, fill));
  return isPlainRecord(value) ? mapFields(value, (field) => unpackValue(field, fill)) : value;
}

export const pack = <Value>(value: Value): Packed<Value> => packValue(value) as Packed<Value>;

/** Long lists are filled in slices, with a `pause` after each, so that the window stays alive meanwhile. */
export async function unpack<Value>(packed: Packed<Value>, pause: () => Promise<unknown>): Promise<Value> {
  const slices: (() => void)[] = [];
  const value = unpackValue(packed, (length, itemAt) => {
    if (length <= SLICE) return listOf(length, itemAt);
    const items = new Array<unknown>(length);
    for (let from = 0; from < length; from += SLICE) {
      slices.push(() => {
        for (let i = from; i < Math.min(from + SLICE, length); i++) items[i] = itemAt(i);
      });
    }
    return items;
  });
  for (const fill of slices) {
    fill();
    await pause();
  }
  return value as Value;
}
