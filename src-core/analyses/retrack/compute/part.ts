/** An echo file is read in parts of whole lines, each a job of its own. */
import { fittedPower } from "../../../model/retrackers/retracker.ts";
import { InputError } from "../../../text/input-error.ts";
import { detectLayout, type Layout } from "../../../text/tables/layout.ts";
import { linesOf } from "../../../text/tables/lines.ts";
import { type Row, rowsOf } from "../../../text/tables/table.ts";
import { decodeText, type TextEncoding } from "../../../text/decode.ts";
import { type EchoColumns, newColumns } from "./columns.ts";
import { createEchoRetracker, swhOf } from "./echo.ts";
import { epochGateOf } from "./judge.ts";
import type { RetrackPlan } from "./plan.ts";
import { type EchoStatus, STATUS_LIST } from "./status.ts";

export interface EchoPart {
  plan: RetrackPlan;
  bytes: Uint8Array;
  encoding: TextEncoding;
  /** Its `firstLine` counts within this part. */
  layout: Layout;
}

export interface PartResult {
  /** Lines count within the part. */
  columns: EchoColumns;
  lineCount: number;
  /** For each fitted gate, the sum over the echoes of their relative residuals. */
  misfit: Float64Array;
}

/** One echo as it is drawn. */
export interface EchoPicture {
  status: EchoStatus;
  power: (number | null)[];
  /** The fitted power over the fitted gates. */
  fit: { gate: number; power: number }[];
}

const CURVE_POINTS_PER_GATE = 4;

/** Lays the file out from its first part, and checks that its echoes have the scenario's gates. */
export function echoLayout({ plan, bytes }: Pick<EchoPart, "plan" | "bytes">): Layout {
  const layout = detectLayout(linesOf(decodeText(bytes)));
  const { samples } = plan.setup.window;
  if (layout.width === samples) return layout;
  throw new InputError(
    `The echoes have ${layout.width} ${layout.width === 1 ? "gate" : "gates"}, but the scenario has ${samples} ` +
      "samples. Set its number of samples to match, or check that each row is one echo with no other columns.",
  );
}

function readRows({ bytes, encoding, layout }: EchoPart): { rows: Row[]; lineCount: number } {
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r+\n|\r/g, "\n");
  let lineCount = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) lineCount++;
  return { rows: rowsOf(linesOf(text), layout), lineCount };
}

export function retrackPart(part: EchoPart): PartResult {
  const { plan } = part;
  const { rows, lineCount } = readRows(part);
  const retrack = createEchoRetracker(plan, part.layout.marks);
  const columns = newColumns(rows.length);
  const misfit = new Float64Array(plan.lastGate - plan.firstGate + 1);
  rows.forEach(({ line, cells }, i) => {
    const { status, fit, misfit: own } = retrack(cells);
    columns.line[i] = line;
    columns.status[i] = STATUS_LIST.indexOf(status);
    // One wild echo must not make a gate look bad.
    for (let gate = 0; gate < own.length; gate++) misfit[gate] += Math.min(own[gate], 1);
    if (status !== "ok" || !fit) return;
    columns.epochGate[i] = epochGateOf(plan, fit);
    columns.swhM[i] = swhOf(plan, fit.spreadSquared);
    columns.amplitude[i] = fit.amplitude;
    columns.noiseShare[i] = fit.noise / fit.amplitude;
  });
  return { columns, lineCount, misfit };
}

/** `index` counts the echoes of the part from 0. */
export function echoPicture({ index, ...part }: EchoPart & { index: number }): EchoPicture {
  const row = readRows(part).rows.at(index);
  if (!row) throw new InputError("The echo file has changed since it was fitted. Fit it again.");
  const { setup, firstGate, lastGate } = part.plan;
  const { status, power, fit } = createEchoRetracker(part.plan, part.layout.marks)(row.cells);
  const shifts = Array.from({ length: fit ? CURVE_POINTS_PER_GATE : 0 }, (_, i) => i / CURVE_POINTS_PER_GATE);
  const curve = shifts
    .flatMap((shift) =>
      fit ? Array.from(fittedPower(setup, fit, shift), (power, i) => ({ gate: i + shift, power })) : [],
    )
    .filter(({ gate }) => gate >= firstGate && gate <= lastGate)
    .sort((a, b) => a.gate - b.gate);
  return { status, power: Array.from(power, (value) => (isNaN(value) ? null : value)), fit: curve };
}
