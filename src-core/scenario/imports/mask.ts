/** A spectral mask as text that the user pastes or draws: a row for each point, with its offset and its level. */
import { describeLimit, isWithin } from "../../fields/limit.ts";
import { formatShort } from "../../text/format.ts";
import { InputError } from "../../text/input-error.ts";
import { tidy, unitFactor, unitInName } from "../../text/tables/header-unit.ts";
import { raggedProblem, readTable, valueAt } from "../../text/tables/table.ts";
import { MASK } from "../fields/optimise.ts";
import type { SpectralMask } from "../types.ts";

interface MaskPoint {
  offsetMHz: number;
  levelDb: number;
  line: number;
}

/** In W. A mask that starts further out than this is in absolute frequencies, or in another unit. */
const FURTHEST_START = 8;

function pointsIn(text: string): MaskPoint[] {
  const table = readTable(text);
  if (table.columns.length !== 2)
    throw new InputError("A mask has two columns: the offset from the carrier in MHz, and the level in dB.");
  const factor = unitFactor(unitInName(table.columns[0].name, "frequency")?.spellings[0] ?? "MHz", "MHz");
  return table.rows.map((row) => {
    const [offset, levelDb] = table.columns.map((column) => {
      const value = raggedProblem(table, row) ?? valueAt(table, row, column);
      if (typeof value === "string") throw new InputError(value);
      return value;
    });
    return { offsetMHz: tidy(factor * offset), levelDb, line: row.line };
  });
}

/** The spectrum is even, so a mask of both sides must be too. */
function upperHalf(points: MaskPoint[]): MaskPoint[] {
  const [lower, upper] = [
    points.filter(({ offsetMHz }) => offsetMHz < 0).reverse(),
    points.filter(({ offsetMHz }) => offsetMHz > 0),
  ];
  const isEven =
    lower.length === upper.length &&
    lower.every((one, i) => one.offsetMHz === -upper[i].offsetMHz && one.levelDb === upper[i].levelDb);
  if (lower.length > 0 && !isEven)
    throw new InputError(
      "The two sides of the mask differ, and the spectrum is even. Give one side, from 0 up, with the lower of the two levels.",
    );
  return points.filter(({ offsetMHz }) => offsetMHz >= 0);
}

/** Throws an InputError that names the line, or else the cause. */
export function readMask(text: string, bandwidthMHz: number): SpectralMask {
  const points = upperHalf(pointsIn(text));
  const [, most] = MASK.offsetMHz.count;
  if (points.length > most)
    throw new InputError(
      `The mask has ${points.length} points, and may have ${most}. Give its corners only.`,
    );
  points.forEach(({ offsetMHz, levelDb, line }, i) => {
    const fault = [
      !isWithin(levelDb, MASK.levelDb) && `the level must be ${describeLimit(MASK.levelDb)}`,
      !isWithin(offsetMHz, MASK.offsetMHz) && `the offset must be ${describeLimit(MASK.offsetMHz)}`,
      i > 0 && offsetMHz < points[i - 1].offsetMHz && "the offsets must ascend",
      i > 1 &&
        offsetMHz === points[i - 2].offsetMHz &&
        "this offset comes a third time, and a step takes two",
    ].find(Boolean);
    if (fault) throw new InputError(`Line ${line}: ${fault}.`);
  });
  if (points[0].offsetMHz > FURTHEST_START * bandwidthMHz) {
    throw new InputError(
      `The mask starts ${formatShort(points[0].offsetMHz)} MHz from the carrier, far outside the band. Give offsets from the carrier, in MHz.`,
    );
  }
  return {
    offsetMHz: points.map(({ offsetMHz }) => offsetMHz),
    levelDb: points.map(({ levelDb }) => levelDb),
  };
}

export const maskText = (mask?: SpectralMask): string =>
  mask?.offsetMHz.map((offset, i) => `${offset}\t${mask.levelDb[i]}`).join("\n") ?? "";

/** With a point added, or without the one that is within `reach` of it. Undefined once none is left. */
export function toggledPoint(
  mask: SpectralMask | undefined,
  [offset, level]: [offsetMHz: number, levelDb: number],
  reach: [offsetMHz: number, levelDb: number],
): SpectralMask | undefined {
  const points = mask?.offsetMHz.map((own, i) => [own, mask.levelDb[i]]) ?? [];
  const near = points.findIndex(
    ([x, y]) => Math.abs(x - offset) <= reach[0] && Math.abs(y - level) <= reach[1],
  );
  // The two points of a step are taken to fall away from the carrier.
  const changed =
    near >= 0
      ? points.toSpliced(near, 1)
      : points.toSpliced(points.filter(([x, y]) => x < offset || (x === offset && y > level)).length, 0, [
          offset,
          level,
        ]);
  return changed.length > 0
    ? { offsetMHz: changed.map(([x]) => x), levelDb: changed.map(([, y]) => y) }
    : undefined;
}
