/** A workbook's sheets, with each row on the line of its own number. */
import { unzipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { numberCell, type Sheet } from "../../../src-core/text/arrays/sheets.ts";
import { formatCount } from "../../../src-core/text/format.ts";
import { InputError } from "../../../src-core/text/input-error.ts";
import { bytesAt, damaged, MOST_MB, type OpenFile, refuseLarger } from "./bytes.ts";

const MOST_CELLS = 20_000_000;

const OTHER_ARCHIVES: [entry: RegExp, advice: string][] = [
  [/\.npy$/, "This is NumPy's .npz. Save the one array with numpy.save instead."],
  [/^content\.xml$|^xl\/workbook\.bin$/, "This kind of workbook cannot be read. Save it as .xlsx or CSV."],
  [/^/, "This is a zip archive. Unpack it, and take the file that holds the data."],
];

function cellText(cell: unknown): string {
  if (typeof cell === "number") return numberCell(cell);
  if (cell instanceof Date) return cell.toJSON();
  return typeof cell === "string" || typeof cell === "boolean" ? String(cell).replace(/\s+/g, " ") : "";
}

/** From the archive's directory alone, so that nothing large is unpacked to find that it is too large. */
function checkArchive(bytes: Uint8Array): void {
  const names: string[] = [];
  let unpacked = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      names.push(name);
      if (/\.(?:xml|rels)$/.test(name)) unpacked += originalSize;
      return false;
    },
  });
  const other = OTHER_ARCHIVES.find(([entry]) => names.some((name) => entry.test(name)));
  if (other && !names.includes("xl/workbook.xml")) throw new InputError(other[1]);
  refuseLarger(unpacked, MOST_MB.unpackedWorkbook, "The workbook unpacks to");
}

/** The reader fills in every cell up to the farthest, so one stray far away would take all the memory there is. */
function refuseFarCells(bytes: Uint8Array): void {
  for (const xml of Object.values(
    unzipSync(bytes, { filter: ({ name }) => /worksheets\/.*\.xml$/.test(name) }),
  )) {
    let [columns, rows] = [1, 1];
    for (const [, letters, row] of Buffer.from(xml)
      .toString("latin1")
      .matchAll(/(?:\sr="|dimension ref="\w+:)([A-Z]*)(\d+)"/g)) {
      columns = Math.max(
        columns,
        [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0),
      );
      rows = Math.max(rows, Number(row));
    }
    if (columns * rows <= MOST_CELLS) continue;
    throw new InputError(
      `A sheet reaches over ${formatCount(rows)} rows and ${formatCount(columns)} columns. Delete the cells that lie far from the table, or save it as CSV.`,
    );
  }
}

export async function openWorkbook(file: OpenFile): Promise<Sheet[]> {
  refuseLarger(
    file.size,
    MOST_MB.workbook,
    "If this is a zip archive, unpack it first. As a workbook it has",
  );
  const bytes = new Uint8Array(bytesAt(file, 0, file.size));
  try {
    checkArchive(bytes);
    refuseFarCells(bytes);
    const sheets = await readWorkbook(bytes.buffer);
    return sheets
      .filter(({ data }) => data.length > 0)
      .map(({ sheet, data }) => ({
        name: sheet,
        text: () => data.map((row) => row.map(cellText).join("\t")).join("\n"),
      }));
  } catch (error) {
    throw error instanceof InputError ? error : damaged("workbook or zip");
  }
}
