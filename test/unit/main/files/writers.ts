/** Small files in each container, written from the formats' specifications. A variable is `{ type, shape, values, ...attributes }`. */
import { strToU8, zipSync } from "fflate";
import { File, ready } from "h5wasm";

const ARRAYS = {
  i1: Int8Array,
  i2: Int16Array,
  u2: Uint16Array,
  i4: Int32Array,
  f4: Float32Array,
  f8: Float64Array,
};
const NC_TYPES = { i1: 1, i2: 3, i4: 4, f4: 5, f8: 6 };

const littleEndian = (type, values) => Buffer.from(ARRAYS[type].from(values).buffer);
const bigEndian = (type, values) => {
  const bytes = littleEndian(type, values);
  return type[1] === "1" ? bytes : bytes[`swap${8 * type[1]}`]();
};
const padded = (bytes) => Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3)]);

/** With `records`, the variables whose first axis has that length are interleaved along an unlimited dimension. */
export function netcdf3(variables, globals = {}, records = 0) {
  const int = (...values) => bigEndian("i4", values);
  const name = (text) => Buffer.concat([int(text.length), padded(Buffer.from(text))]);
  const list = (tag, items) => Buffer.concat([int(items.length && tag, items.length), ...items]);
  const attribute = (key, value, type) =>
    Buffer.concat([
      name(key),
      ...(typeof value === "string"
        ? [int(2), name(value)]
        : [int(NC_TYPES[type], [value].flat().length), padded(bigEndian(type, [value].flat()))]),
    ]);
  const attributes = (all, type) =>
    list(
      12,
      Object.entries(all).map(([key, value]) =>
        attribute(key, value, /scale|offset/.test(key) ? "f8" : type),
      ),
    );

  const items = Object.entries(variables).map(
    ([key, { type = "f8", values, shape = [values.length], ...own }]) => {
      const isRecord = shape[0] === records;
      const bytes = bigEndian(type, values);
      const step = bytes.length / (isRecord ? records : 1);
      const blocks = Array.from({ length: bytes.length / step }, (_, i) =>
        padded(bytes.subarray(i * step, (i + 1) * step)),
      );
      return { key, type, shape, own, isRecord, blocks };
    },
  );
  const lengths = [...new Set(items.flatMap(({ shape }) => shape))];
  const [fixed, interleaved] = [false, true].map((wanted) =>
    items.filter(({ isRecord }) => isRecord === wanted),
  );
  const header = (offset) =>
    Buffer.concat([
      Buffer.from("CDF\x01"),
      int(records),
      list(
        10,
        lengths.map((length) => Buffer.concat([name(`n${length}`), int(length === records ? 0 : length)])),
      ),
      attributes(globals),
      list(
        11,
        [...fixed, ...interleaved].map(({ key, type, shape, own, blocks: [{ length }] }) =>
          Buffer.concat([
            name(key),
            int(shape.length, ...shape.map((axis) => lengths.indexOf(axis))),
            attributes(own, type),
            int(NC_TYPES[type], length, (offset += length) - length),
          ]),
        ),
      ),
    ]);
  const rows = Array.from({ length: records }, (_, record) =>
    interleaved.map(({ blocks }) => blocks[record]),
  );
  return Buffer.concat([header(header(0).length), ...fixed.map(({ blocks }) => blocks[0]), ...rows.flat()]);
}

/** Compressed, in chunks of `chunkRows`. A key with slashes makes groups. */
export async function hdf5(variables, globals = {}, chunkRows = 30) {
  const { FS } = await ready;
  const file = new File("/written", "w");
  for (const [key, value] of Object.entries(globals)) file.create_attribute(key, value);
  for (const [path, { type = "f8", values, shape = [values.length], ...own }] of Object.entries(variables)) {
    const groups = path.split("/");
    const name = groups.pop();
    const group = groups.reduce((parent, key) => parent.get(key) ?? parent.create_group(key), file);
    const chunks = shape.with(0, Math.min(shape[0], chunkRows));
    const dataset = group.create_dataset({
      name,
      data: ARRAYS[type].from(values),
      shape,
      chunks,
      compression: 1,
    });
    for (const [key, value] of Object.entries(own)) {
      dataset.create_attribute(key, typeof value === "string" ? value : Float64Array.from([value].flat()));
    }
  }
  file.close();
  const bytes = Buffer.from(FS.readFile("/written"));
  FS.unlink("/written");
  return bytes;
}

/** As `save -v7.3` writes matrices, given here by rows: after a header of its own, and column by column. */
export async function matlab(matrices) {
  const stored = Object.entries(matrices).map(([name, rows]) => [
    name,
    {
      shape: [rows[0].length, rows.length],
      values: rows[0].flatMap((_, i) => rows.map((row) => row[i])),
      MATLAB_class: "double",
    },
  ]);
  return Buffer.concat([
    Buffer.from("MATLAB 7.3 MAT-file".padEnd(512)),
    await hdf5(Object.fromEntries(stored)),
  ]);
}

export function npy(values, shape, { descr = "<f8", fortran = false } = {}) {
  const header = `{'descr': '${descr}', 'fortran_order': ${fortran ? "True" : "False"}, 'shape': (${shape.join(", ")},), }`;
  const type = descr === "<c16" ? "f8" : descr.slice(1);
  const start = Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header.padEnd(117)}\n`, "latin1");
  return Buffer.concat([
    start,
    (descr[0] === ">" ? bigEndian : littleEndian)(type in ARRAYS ? type : "f8", values),
  ]);
}

/** Sheets by name, each a list of rows of up to 26 cells. */
export function xlsx(sheets, more = {}) {
  const cell = (value, place) =>
    typeof value === "number"
      ? `<c r="${place}"><v>${value}</v></c>`
      : `<c r="${place}" t="inlineStr"><is><t>${value}</t></is></c>`;
  const row = (cells, i) =>
    `<row r="${i + 1}">${cells.map((value, j) => cell(value, String.fromCharCode(65 + j) + (i + 1))).join("")}</row>`;
  const each = (write) =>
    Object.keys(sheets)
      .map((name, i) => write(name, i + 1))
      .join("");
  const relation = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${relation}"><sheets>${each((name, n) => `<sheet name="${name}" sheetId="${n}" r:id="r${n}"/>`)}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${each((_, n) => `<Relationship Id="r${n}" Type="${relation}/worksheet" Target="worksheets/sheet${n}.xml"/>`)}</Relationships>`,
    ...Object.fromEntries(
      Object.values(sheets).map((rows, i) => [
        `xl/worksheets/sheet${i + 1}.xml`,
        `<worksheet><sheetData>${rows.map(row).join("")}</sheetData></worksheet>`,
      ]),
    ),
  };
  return zipSync(
    { ...Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), ...more },
    { level: 1 },
  );
}
