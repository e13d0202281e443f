/** HDF5, which NetCDF-4 and MATLAB's -v7.3 are, through the HDF Group's own library in WebAssembly. */
import { readSync } from "node:fs";
import { Dataset, File, Group, type Metadata, type OutputData, ready } from "h5wasm";
import {
  type ArrayFile,
  type Attribute,
  sizeOf,
  type Variable,
} from "../../../src-core/text/arrays/variable.ts";
import { InputError } from "../../../src-core/text/input-error.ts";
import { bytesAt, cutOff, damaged, MOST_MB, type OpenFile, refuseLarger } from "./bytes.ts";

type Library = Awaited<typeof ready>;

/** The part of a file in Emscripten's memory that is replaced. */
interface MemoryFile {
  usedBytes: number;
  stream_ops: object;
}

const [INTEGER, FLOAT, ENUM] = [0, 1, 8];
const DEEPEST_GROUP = 6;
const MOST_CHUNK_MB = 512;
/** Deflate, shuffle, Fletcher's checksum, szip, n-bit and scale-offset are built in. */
const LAST_BUILT_IN_FILTER = 6;

let mounted = 0;

/** Gives the library a file that reads from the disk as it is asked to, instead of a copy in memory. */
function mount({ FS }: Library, { descriptor, size }: OpenFile): string {
  const path = `/input-${++mounted}`;
  FS.writeFile(path, "");
  const node = FS.lookupPath(path, {}).node as unknown as MemoryFile;
  node.usedBytes = size;
  node.stream_ops = {
    ...node.stream_ops,
    read: (_: unknown, heap: Int8Array, at: number, length: number, position: number) =>
      readSync(descriptor, heap.subarray(at, at + length), 0, length, position),
  };
  return path;
}

/** The superblock says where the file ends. It stands at `start`, after any block of the author's own. */
function refuseCutOff(file: OpenFile, start: number, format: string): void {
  const block = bytesAt(file, start, 64);
  if (block.length < 64) throw cutOff(format, file);
  const version = block[8];
  const [addressBytes, end] = version < 2 ? [block[13], 40 + 4 * version] : [block[9], 28];
  const wholeSize = addressBytes === 8 ? Number(block.readBigUInt64LE(end)) : 0;
  if (wholeSize > file.size) throw cutOff(format, file, wholeSize);
}

function numbersOf(data: OutputData | null): ArrayLike<number> {
  if (data instanceof BigInt64Array || data instanceof BigUint64Array) return Float64Array.from(data, Number);
  return ArrayBuffer.isView(data) ? data : [data].flat(2).map(Number);
}

function attributeOf(owner: Group | Dataset, name: string): Attribute {
  const { attrs } = owner;
  if (!Object.hasOwn(attrs, name)) return undefined;
  const { value } = attrs[name];
  const items = [value].flat();
  return typeof items[0] === "string" ? (items as string[]).join(" ") : Array.from(numbersOf(value));
}

const isComplex = ({ compound_type }: Metadata): boolean =>
  /^(?:r,i|real,imag)$/.test(compound_type?.members.map(({ name }) => name).join() ?? "");

function holdsNumbers(dataset: Dataset, format: ArrayFile["format"]): boolean {
  const { metadata } = dataset;
  if (!metadata.shape || !([INTEGER, FLOAT, ENUM].includes(metadata.type) || isComplex(metadata)))
    return false;
  if (format === "MATLAB") {
    const kind = String(attributeOf(dataset, "MATLAB_class"));
    return /^(?:double|single|u?int)/.test(kind) && !attributeOf(dataset, "MATLAB_empty");
  }
  // NetCDF-4 keeps each bare dimension as an empty dataset.
  return metadata.shape.length > 1 || !String(attributeOf(dataset, "NAME")).includes("not a netCDF variable");
}

/** Links to other files are not followed. MATLAB keeps its own affairs in groups that start with #. */
function datasetsIn(group: Group, depth = 0): Dataset[] {
  return group.keys().flatMap((name) => {
    const item = name.startsWith("#") ? null : group.get(name);
    if (item instanceof Group) return depth < DEEPEST_GROUP ? datasetsIn(item, depth + 1) : [];
    return item instanceof Dataset ? [item] : [];
  });
}

/** What the library throws is a stack of its C functions. */
function guarded<Result>(format: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? error : damaged(format);
  }
}

function variableOf(dataset: Dataset, format: ArrayFile["format"]): Variable {
  const { metadata } = dataset;
  const path = dataset.path.replace(/^\/+/, "");
  const shape = metadata.shape ?? [];

  function read(from: number, to: number, axis = 0): ArrayLike<number> {
    refuseLarger(sizeOf(shape) * metadata.size, MOST_MB.arrays, `${path} unpacks to`);
    refuseLarger(
      sizeOf(metadata.chunks ?? []) * metadata.size,
      MOST_CHUNK_MB,
      `One chunk of ${path} unpacks to`,
    );
    const plugIn = dataset.filters.find(({ id }) => id > LAST_BUILT_IN_FILTER);
    if (plugIn) {
      throw new InputError(
        `${path} is compressed with ${plugIn.name || `filter ${plugIn.id}`}, which cannot be read. Save it with ` +
          "deflate, or convert it: h5repack -f GZIP=4 IN OUT.",
      );
    }
    return numbersOf(dataset.slice(shape.map((_, own) => (own === axis ? [from, to] : []))));
  }

  return {
    path,
    shape,
    isColumnMajor: format === "MATLAB",
    isComplex: isComplex(metadata),
    chunk: metadata.chunks ?? undefined,
    attribute: (name) => guarded(format, () => attributeOf(dataset, name)),
    read: (...range) => guarded(format, () => read(...range)),
  };
}

export async function withHdf5<Result>(
  file: OpenFile,
  start: number,
  format: ArrayFile["format"],
  work: (arrays: ArrayFile) => Promise<Result>,
): Promise<Result> {
  refuseCutOff(file, start, format);
  const library = await ready;
  library.activate_throwing_error_handler();
  const path = mount(library, file);
  let root: File | undefined;
  try {
    const opened = (root = guarded(format, () => new File(path, "r")));
    const variables = guarded(format, () =>
      datasetsIn(opened)
        .filter((dataset) => holdsNumbers(dataset, format))
        .map((dataset) => variableOf(dataset, format)),
    );
    return await work({
      format,
      variables,
      attribute: (name) => guarded(format, () => attributeOf(opened, name)),
    });
  } finally {
    root?.close();
    library.FS.unlink(path);
  }
}
