/**
 * The multilooked echo and its slopes. The beams that reach a gate do not move with the echo, so one table over time
 * cannot serve every delay. It is read between nodes of delay and s² instead, each made when first needed.
 */
import type { Setup } from "../../scenario/setup.ts";
import type { Echo, EchoState } from "../covariance/echo.ts";
import { hermiteWeights } from "./cubic.ts";
import { type MeanPower, newPowerShape, powerModelOf, type PowerShape } from "./power-model.ts";
import { pointingLoss } from "./retracker.ts";

/** Rows are this far apart in ln(1 + s²/width²), and a row's nodes by this share of its edge's width. */
const SPREAD_STEP = 0.5;
const DELAY_STEP = 0.6;

/** `echoAt` gives the power at each gate, with its derivatives by the delay and by s². */
export function multilookPower(setup: Setup, echoAt: (state: EchoState) => Echo): MeanPower {
  const { samples, leadingEdgeSample, oversampling } = setup.window;
  const { tables } = powerModelOf(setup);
  const widthSquared = tables.detail ** 2;
  const gain = 1 / pointingLoss(setup, null);
  const nodes = new Map<string, Echo>();
  const [inDelay, inSpread] = [new Float64Array(8), new Float64Array(8)];
  const rows = [newPowerShape(samples), newPowerShape(samples)];

  /** Fills `out` on one row. Its slope by s² is by the row's number. */
  function readRow(row: number, delay: number, out: PowerShape): void {
    const edgeSquared = widthSquared * Math.exp(row * SPREAD_STEP);
    const step = DELAY_STEP * Math.sqrt(edgeSquared);
    const first = Math.floor(delay / step);
    const share = delay / step - first;
    const [early, late] = [first, first + 1].map((node) => {
      const key = `${row} ${node}`;
      const echo =
        nodes.get(key) ?? echoAt({ delay: node * step, spread: Math.sqrt(edgeSquared - widthSquared) });
      nodes.set(key, echo);
      return echo;
    });
    hermiteWeights(share, inDelay);
    const cubic = (i: number, from: number): number =>
      inDelay[from] * early.value[i] +
      inDelay[from + 1] * late.value[i] +
      step * (inDelay[from + 2] * early.derivatives[0][i] + inDelay[from + 3] * late.derivatives[0][i]);
    for (let i = 0; i < samples; i++) {
      out.value[i] = cubic(i, 0);
      out.byDelay[i] = cubic(i, 4) / step;
      out.bySpreadSquared[i] =
        SPREAD_STEP * edgeSquared * ((1 - share) * early.derivatives[1][i] + share * late.derivatives[1][i]);
    }
  }

  const evaluate: MeanPower["evaluate"] = (delay, spreadSquared, _sinSquared, firstGate, out) => {
    const positive = Math.max(spreadSquared, 0);
    const position = Math.log1p(positive / widthSquared) / SPREAD_STEP;
    const first = Math.floor(position);
    rows.forEach((row, j) => readRow(first + j, delay, row));
    hermiteWeights(position - first, inSpread);
    const [calmer, rougher] = rows;
    const cubic = (i: number, from: number): number =>
      inSpread[from] * calmer.value[i] +
      inSpread[from + 1] * rougher.value[i] +
      inSpread[from + 2] * calmer.bySpreadSquared[i] +
      inSpread[from + 3] * rougher.bySpreadSquared[i];
    for (let j = 0, i = firstGate; j < out.value.length; j++, i++) {
      out.bySpreadSquared[j] = (gain * cubic(i, 4)) / (SPREAD_STEP * (widthSquared + positive));
      // Below 0 the power follows its tangent.
      out.value[j] = gain * cubic(i, 0) + (spreadSquared - positive) * out.bySpreadSquared[j];
      out.byDelay[j] = gain * (inSpread[0] * calmer.byDelay[i] + inSpread[1] * rougher.byDelay[i]);
    }
  };

  function template(gates: number): Float64Array {
    const { value } = echoAt({ delay: 0.5 / oversampling, spread: 2 * tables.detail });
    return Float64Array.from({ length: 2 * gates }, (_, i) => value[i - gates + leadingEdgeSample] ?? 0);
  }

  return { tables, evaluate, template };
}
