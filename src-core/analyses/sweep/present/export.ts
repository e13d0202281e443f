import { csvText, type CsvCell, type CsvOptions } from "../../../presentation/csv.ts";
import { plainText, plainWarning } from "../../../presentation/message.ts";
import { escapeControls } from "../../../text/format.ts";
import { CSV_COLUMNS } from "../../compare/present/export.ts";
import type { Plan } from "../compute/plan.ts";
import { INVALID_POINT, type DrawnPoint, type TradePoint, type TradeStudyResult } from "../compute/types.ts";
import { heldText } from "./held.ts";

/** As JSON and the library give it. */
export const plainStudy = (plan: Plan, points: DrawnPoint[]): TradeStudyResult => ({
  id: plan.base.id,
  held: plainText(heldText(plan)),
  points: points.map(({ marginDb, ...point }) => ({ ...point, warnings: point.warnings.map(plainWarning) })),
});

/** One line a point. */
export function studiesJson(studies: TradeStudyResult[]): string {
  const line = (value: unknown): string => escapeControls(JSON.stringify(value));
  const texts = studies.map(
    ({ id, held, points }) =>
      `    {\n      "id": ${line(id)},\n      "held": ${line(held)},\n      "points": [\n` +
      `${points.map((point) => `        ${line(point)}`).join(",\n")}\n      ]\n    }`,
  );
  return `{\n  "scenarios": [\n${texts.join(",\n")}\n  ]\n}\n`;
}

/** One line for each point and waveform, and one for a point that is not valid. */
export function studiesCsv(studies: TradeStudyResult[], options: CsvOptions = {}): string {
  const points = studies.flatMap((study) => study.points);
  const keysOf = (part: "values" | "follows"): string[] =>
    points.flatMap((point) => Object.keys(point[part]));
  const inputs = [...new Set([...keysOf("values"), ...keysOf("follows")])];
  const results = CSV_COLUMNS.filter(([, value]) =>
    points.some(({ rows }) => rows.length > 0 && value(rows[0]) !== undefined),
  );
  const isRequired = points.some((point) => "meetsRequirement" in point);
  const ofPoint = (point: TradePoint<string>): Record<string, CsvCell> => ({
    ...point.follows,
    ...point.values,
    winner: point.winner,
    inFlightRangeStdCm: point.inFlightRangeStdCm,
    meetsRequirement: point.meetsRequirement?.toString(),
    warnings: point.warnings.map(({ code }) => code).join(" "),
    problem: point.warnings.find(({ code }) => code === INVALID_POINT)?.message,
  });
  const header = new Set([
    ...["scenario", "study", ...inputs, ...results.map(([name]) => name), "winner"],
    ...(isRequired ? ["inFlightRangeStdCm", "meetsRequirement"] : []),
    ...["warnings", "problem"],
  ]);
  const lines = studies.flatMap(({ id, points }, index) => {
    const study = studies.slice(0, index + 1).filter((other) => other.id === id).length;
    return points.flatMap((point) => {
      const rows = point.rows.map((row) =>
        Object.fromEntries(results.map(([name, value]) => [name, value(row)])),
      );
      return (rows.length > 0 ? rows : [{}]).map((row) => {
        const cells: Record<string, CsvCell> = { ...row, ...ofPoint(point), scenario: id, study };
        return [...header].map((name) => cells[name]);
      });
    });
  });
  return csvText([...header], lines, options);
}
