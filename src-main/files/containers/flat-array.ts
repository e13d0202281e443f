/** An array that lies uncompressed in a file, as in NetCDF-3 and NumPy's format. */
import { sizeOf, type Variable } from "../../../src-core/text/arrays/variable.ts";
import { bytesAt, damaged, type OpenFile } from "./bytes.ts";

type Getter = (view: DataView, at: number, isLittleEndian: boolean) => number;

/** By NumPy's names, whose digit is the size in bytes. */
const GETTERS = {
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  i2: (view, at, little) => view.getInt16(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  u8: (view, at, little) => Number(view.getBigUint64(at, little)),
  f4: (view, at, little) => view.getFloat32(at, little),
  f8: (view, at, little) => view.getFloat64(at, little),
} satisfies Record<string, Getter>;

export type NumberType = keyof typeof GETTERS;

export const isNumberType = (type: string): type is NumberType => Object.hasOwn(GETTERS, type);
export const bytesOf = (type: NumberType): number => Number(type[1]);

export interface FlatArray {
  type: NumberType;
  isLittleEndian: boolean;
  shape: number[];
  isComplex: boolean;
  offset: number;
  /** From one index on the first axis to the next, where other data lie between. */
  stride?: number;
}

const rowLength = ({ shape, isComplex }: FlatArray): number => sizeOf(shape.slice(1)) * (isComplex ? 2 : 1);

/** Where its last byte ends. */
export function endOf(array: FlatArray): number {
  const {
    offset,
    shape: [rows = 1],
    type,
  } = array;
  const rowBytes = rowLength(array) * bytesOf(type);
  return rows === 0 ? 0 : offset + (rows - 1) * (array.stride ?? rowBytes) + rowBytes;
}

export function flatReader(file: OpenFile, array: FlatArray): Variable["read"] {
  const { type, isLittleEndian, shape, offset } = array;
  const [get, size, row] = [GETTERS[type], bytesOf(type), rowLength(array)];
  const stride = array.stride ?? row * size;

  function readRuns(runs: number, start: number, length: number): Float64Array {
    const values = new Float64Array(runs * length);
    for (let run = 0; run < runs; run++) {
      const bytes = bytesAt(file, start + run * stride, length * size);
      if (bytes.length < length * size) throw damaged("array");
      const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
      for (let i = 0; i < length; i++) values[run * length + i] = get(view, i * size, isLittleEndian);
    }
    return values;
  }

  return (from, to, axis = 0) => {
    if (axis > 0)
      return readRuns(shape[0], offset + (from * row * size) / shape[1], ((to - from) * row) / shape[1]);
    const start = offset + from * stride;
    return stride === row * size ? readRuns(1, start, (to - from) * row) : readRuns(to - from, start, row);
  };
}
