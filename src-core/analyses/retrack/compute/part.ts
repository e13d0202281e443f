/** An echo file is fitted in parts, each a job of its own. */
import { fittedPower } from "../../../model/retrackers/retracker.ts";
import { InputError } from "../../../text/input-error.ts";
import type { EchoColumns } from "./columns.ts";
import { createEchoRetracker, mispointingDeg2Of, type RetrackedEcho, swhOf } from "./echo.ts";
import { epochGateOf } from "./judge.ts";
import type { RetrackPlan } from "./plan.ts";
import { readLines } from "./read/rows.ts";
import type { Echoes, EchoLines } from "./read/source.ts";
import { type EchoStatus, STATUS_LIST } from "./status.ts";

export interface EchoPart {
  plan: RetrackPlan;
  echoes: Echoes | EchoLines;
}

export interface PartResult {
  /** Lines count within the part. */
  columns: EchoColumns;
  lineCount: number;
  /** The echoes as the file has them, for the sample by which it is examined as a whole. */
  values: Float64Array;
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

function readPart({ plan, echoes: given }: EchoPart): {
  echoes: Echoes;
  fitAt: (index: number) => RetrackedEcho;
} {
  const echoes = "bytes" in given ? readLines(plan, given) : given;
  const retrack = createEchoRetracker(plan);
  const { samples } = plan.setup.window;
  return {
    echoes,
    fitAt: (i) =>
      retrack(echoes.values.subarray(i * samples, (i + 1) * samples), STATUS_LIST[echoes.status[i]]),
  };
}

export function retrackPart(part: EchoPart): PartResult {
  const { plan } = part;
  const {
    echoes: { line, track, lineCount, values },
    fitAt,
  } = readPart(part);
  const unset = (): Float64Array => new Float64Array(line.length).fill(NaN);
  const columns: EchoColumns = {
    line,
    status: new Uint8Array(line.length),
    epochGate: unset(),
    swhM: unset(),
    amplitude: unset(),
    noiseShare: unset(),
    ...(plan.estimator === "ls4" && { mispointingDeg2: unset() }),
    ...track,
  };
  const misfit = new Float64Array(plan.lastGate - plan.firstGate + 1);
  line.forEach((_, i) => {
    const { status, fit, misfit: own } = fitAt(i);
    columns.status[i] = STATUS_LIST.indexOf(status);
    // One wild echo must not make a gate look bad.
    for (let gate = 0; gate < own.length; gate++) misfit[gate] += Math.min(own[gate], 1);
    if (status !== "ok" || !fit) return;
    columns.epochGate[i] = epochGateOf(plan, fit);
    columns.swhM[i] = swhOf(plan, fit.spreadSquared);
    columns.amplitude[i] = fit.amplitude;
    columns.noiseShare[i] = fit.noise / fit.amplitude;
    if (columns.mispointingDeg2)
      columns.mispointingDeg2[i] = mispointingDeg2Of(fit.mispointingSquared ?? NaN);
  });
  return { columns, lineCount, values, misfit };
}

/** `index` counts the echoes of the part from 0. */
export function echoPicture({ index, ...part }: EchoPart & { index: number }): EchoPicture {
  const { echoes, fitAt } = readPart(part);
  if (index >= echoes.line.length)
    throw new InputError("The echo file has changed since it was fitted. Fit it again.");
  const { setup, firstGate, lastGate } = part.plan;
  const { status, power, fit } = fitAt(index);
  const shifts = Array.from({ length: fit ? CURVE_POINTS_PER_GATE : 0 }, (_, i) => i / CURVE_POINTS_PER_GATE);
  const curve = shifts
    .flatMap((shift) =>
      fit ? Array.from(fittedPower(setup, fit, shift), (power, i) => ({ gate: i + shift, power })) : [],
    )
    .filter(({ gate }) => gate >= firstGate && gate <= lastGate)
    .sort((a, b) => a.gate - b.gate);
  return { status, power: Array.from(power, (value) => (isNaN(value) ? null : value)), fit: curve };
}
