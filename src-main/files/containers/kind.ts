/** What a file is, by its first bytes. Its name is not trusted. */
import { InputError } from "../../../src-core/text/input-error.ts";

export type Kind = "text" | "gzip" | "zip" | "npy" | "netcdf3" | "hdf5" | "matlab";

/** MATLAB's own header comes before HDF5's. */
export const MATLAB_HEADER_BYTES = 512;
export const HEAD_BYTES = MATLAB_HEADER_BYTES + 8;

const SIGNATURES: [Kind, ...string[]][] = [
  ["gzip", "\x1f\x8b"],
  ["zip", "PK\x03\x04"],
  ["npy", "\x93NUMPY"],
  ["netcdf3", "CDF\x01", "CDF\x02", "CDF\x05"],
  ["hdf5", "\x89HDF\r\n\x1a\n"],
  ["matlab", "MATLAB 7.3 MAT-file"],
];

const UNPACK = "Of compressed files only .gz can be read. Unpack this one first.";

const REFUSED: [advice: string, ...signatures: string[]][] = [
  [
    "This is MATLAB's older format, and only the one that is HDF5 can be read. In MATLAB, export it with " +
      "save('data.mat', 'x', '-v7.3') or writematrix(x, 'data.csv'); in Python, with numpy.save.",
    "MATLAB 5.0 MAT-file",
  ],
  ["This is an old or encrypted workbook. Save it as .xlsx with no password, or as CSV.", "\xd0\xcf\x11\xe0"],
  ["This is HDF4. Convert it to NetCDF-4 first, as h4tonccf_nc4 does.", "\x0e\x03\x13\x01"],
  [UNPACK, "BZh9", "\xfd7zXZ", "7z\xbc\xaf", "\x28\xb5\x2f\xfd", "Rar!\x1a", "\x1f\x9d"],
];

/** Refuses a format that is known and cannot be read, with the way out of it. */
export function kindOf(head: Buffer): Kind {
  const start = head.toString("latin1", 0, HEAD_BYTES);
  const matches = ([, ...signatures]: string[]): boolean =>
    signatures.some((bytes) => start.startsWith(bytes));
  const [advice] = REFUSED.find(matches) ?? [];
  if (advice) throw new InputError(advice);
  if (start.startsWith("ustar", 257)) {
    throw new InputError("This is a tar archive. Unpack it, and take the file that holds the data.");
  }
  return SIGNATURES.find(matches)?.[0] ?? "text";
}
