/** NetCDF-3. The library reads the header; it would need the whole file in memory for the data, which are plain. */
import { NetCDFReader } from "netcdfjs";
import type { ArrayFile, Attribute } from "../../../src-core/text/arrays/variable.ts";
import { InputError } from "../../../src-core/text/input-error.ts";
import { bytesAt, cutOff, damaged, MB, type OpenFile } from "./bytes.ts";
import { bytesOf, endOf, type FlatArray, flatReader, type NumberType } from "./flat-array.ts";

type Header = NetCDFReader["header"];
type Attributes = { name: string; type: string; value: string | number | number[] }[];

const TYPES: Partial<Record<string, NumberType>> = {
  byte: "i1",
  short: "i2",
  int: "i4",
  float: "f4",
  double: "f8",
};
const LONGEST_HEADER_BYTES = 4 * MB;

function headerOf(file: OpenFile): Header {
  const bytes = bytesAt(file, 0, LONGEST_HEADER_BYTES);
  if (bytes[3] === 5) {
    throw new InputError(
      "This is NetCDF's rare 64-bit data format, CDF-5. Convert it: nccopy -k nc4 IN.nc OUT.nc.",
    );
  }
  try {
    return new NetCDFReader(bytes).header;
  } catch (error) {
    throw error instanceof RangeError ? cutOff("NetCDF", file) : damaged("NetCDF");
  }
}

/** The library takes bytes as unsigned. The format has no unsigned types, but an attribute can declare one. */
function attributeIn(attributes: Attributes, wanted: string, isUnsigned = false): Attribute {
  const found = attributes.find(({ name }) => name === wanted);
  if (!found || typeof found.value === "string") return found?.value as string | undefined;
  const type = TYPES[found.type];
  const wrap = (value: number, bits: number): number =>
    Number(isUnsigned ? BigInt.asUintN(bits, BigInt(value)) : BigInt.asIntN(bits, BigInt(value)));
  return [found.value]
    .flat()
    .map((value) => (type?.startsWith("i") ? wrap(value, 8 * bytesOf(type)) : value));
}

export function openNetcdf3(file: OpenFile): ArrayFile {
  const {
    dimensions = [],
    variables = [],
    globalAttributes,
    recordDimension,
  } = headerOf(file) as Partial<Header>;
  // A lone record variable has no padding between its records.
  const stride =
    variables.filter(({ record }) => record).length > 1 ? recordDimension?.recordStep : undefined;
  const arrays = variables.flatMap(({ name, type: stored, dimensions: ids, attributes, offset, record }) => {
    const signed = TYPES[stored];
    if (!signed) return [];
    const isUnsigned = attributeIn(attributes, "_Unsigned") === "true";
    const array: FlatArray = {
      type: isUnsigned ? (signed.replace("i", "u") as NumberType) : signed,
      isLittleEndian: false,
      isComplex: false,
      shape: ids.map((id) =>
        id === recordDimension?.id ? recordDimension.length : (dimensions.at(id)?.size ?? 0),
      ),
      offset,
      stride: record ? stride : undefined,
    };
    return [
      { array, path: name, attribute: (wanted: string) => attributeIn(attributes, wanted, isUnsigned) },
    ];
  });
  const wholeSize = Math.max(0, ...arrays.map(({ array }) => endOf(array)));
  if (wholeSize > file.size) throw cutOff("NetCDF", file, wholeSize);
  return {
    format: "NetCDF",
    attribute: (name) => attributeIn(globalAttributes ?? [], name),
    variables: arrays.map(({ array, ...about }) => ({
      ...about,
      shape: array.shape,
      isColumnMajor: false,
      isComplex: false,
      read: flatReader(file, array),
    })),
  };
}
