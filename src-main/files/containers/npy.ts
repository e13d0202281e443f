/** NumPy's .npy: a line of Python that describes one array, and then its bytes. */
import type { ArrayFile } from "../../../src-core/text/arrays/variable.ts";
import { InputError } from "../../../src-core/text/input-error.ts";
import { bytesAt, cutOff, damaged, MB, type OpenFile } from "./bytes.ts";
import { endOf, flatReader, isNumberType } from "./flat-array.ts";

const COMPLEX_PARTS: Partial<Record<string, string>> = { c8: "f4", c16: "f8" };

export function openNpy(file: OpenFile): ArrayFile {
  const start = bytesAt(file, 0, 12);
  if (start.length < 12) throw cutOff("NumPy", file);
  const offset = start[6] === 1 ? 10 + start.readUInt16LE(8) : 12 + start.readUInt32LE(8);
  if (offset > file.size) throw cutOff("NumPy", file);
  const header = bytesAt(file, 0, Math.min(offset, MB)).toString("latin1");
  const lengths = /'shape':\s*\(([\d\s,L]*)\)/.exec(header)?.[1];
  if (lengths === undefined) throw damaged("NumPy");
  const [, order = "", stored = ""] = /'descr':\s*'([<>|=])(\w+)'/.exec(header) ?? [];
  const type = COMPLEX_PARTS[stored] ?? stored;
  if (!isNumberType(type)) {
    throw new InputError(
      "This NumPy file holds records, objects, text or a rare type of number. Save a plain array: " +
        "numpy.save(path, numpy.asarray(values, dtype=float)).",
    );
  }
  const isColumnMajor = /'fortran_order':\s*True/.test(header);
  const axes = (lengths.match(/\d+/g) ?? []).map(Number);
  const shape = isColumnMajor ? axes.toReversed() : axes;
  const isComplex = type !== stored;
  const array = { type, isLittleEndian: order !== ">", shape, isComplex, offset };
  if (endOf(array) > file.size) throw cutOff("NumPy", file, endOf(array));
  const attribute = (): undefined => undefined;
  const variable = {
    path: "array",
    shape,
    isColumnMajor,
    isComplex,
    attribute,
    read: flatReader(file, array),
  };
  return { format: "NumPy", variables: [variable], attribute };
}
