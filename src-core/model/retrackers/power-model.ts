/** The mean power diag A and its slopes, read from tables in a few microseconds. */
import { Recent } from "../../numerics/recent.ts";
import type { Setup } from "../../scenario/setup.ts";
import { cubicWeights } from "./cubic.ts";
import { PowerTables, SPREAD_STEP } from "./tables.ts";

/** One item a gate: the power, and its derivatives by the delay, by s² and by sin²ξ. */
export interface PowerShape {
  value: Float64Array;
  byDelay: Float64Array;
  bySpreadSquared: Float64Array;
  bySinSquared: Float64Array;
}

export function newPowerShape(gates: number): PowerShape {
  const [value, byDelay, bySpreadSquared, bySinSquared] = [0, 1, 2, 3].map(() => new Float64Array(gates));
  return { value, byDelay, bySpreadSquared, bySinSquared };
}

/** What a retracker fits. The loss exp(−(4/γ)·sin²ξ) is left out of every power: a fit cannot tell it from the amplitude. */
export interface MeanPower {
  readonly tables: Pick<PowerTables, "pulseWidth" | "detail" | "widestSpread" | "ownSinSquared">;
  /**
   * Fills `out` for the gates from `firstGate` on. The leading edge must lie within a gate of the window.
   * A null `sinSquared` is the setup's own, which takes a quarter of the work and gives no slope by it.
   */
  evaluate(
    delay: number,
    spreadSquared: number,
    sinSquared: number | null,
    firstGate: number,
    out: PowerShape,
  ): void;
  /** An echo to slide along the gates, with an edge about twice as wide as a calm sea's, half a gate after item `gates`. */
  template(gates: number): Float64Array;
}

const TEMPLATE_NODE = 24;

/** The pulse-limited echo. */
export class PowerModel implements MeanPower {
  readonly tables: PowerTables;
  private readonly window: Setup["window"];
  private readonly inTime = new Float64Array(8);
  private readonly inSpread = new Float64Array(8);
  private readonly inMispointing = new Float64Array(8);

  constructor(setup: Setup) {
    this.tables = new PowerTables(setup);
    this.window = setup.window;
  }

  template(gates: number): Float64Array {
    const { power, perGate, origin } = this.tables.at(TEMPLATE_NODE, 0);
    return Float64Array.from(
      { length: 2 * gates },
      (_, i) => power[origin + Math.floor((i - gates - 0.5) * perGate)],
    );
  }

  evaluate(
    delay: number,
    spreadSquared: number,
    sinSquared: number | null,
    firstGate: number,
    out: PowerShape,
  ) {
    const { tables, inSpread, inMispointing } = this;
    const gate = firstGate - this.window.leadingEdgeSample - delay * this.window.oversampling;
    const spreadNode = this.weighSpread(spreadSquared);
    out.value.fill(0);
    out.byDelay.fill(0);
    out.bySpreadSquared.fill(0);
    out.bySinSquared.fill(0);
    if (sinSquared === null) {
      for (let i = 0; i < 4; i++) this.add(spreadNode + i, 0, gate, inSpread[i], inSpread[i + 4], 0, out);
      return;
    }
    const position = (sinSquared - tables.ownSinSquared) / tables.sinSquaredStep;
    const node = Math.floor(position);
    cubicWeights(position - node, inMispointing);
    for (let j = 0; j < 4; j++) {
      const weight = inMispointing[j];
      const slope = inMispointing[j + 4] / tables.sinSquaredStep;
      for (let i = 0; i < 4; i++) {
        const share = inSpread[i];
        this.add(
          spreadNode + i,
          node + j - 1,
          gate,
          weight * share,
          weight * inSpread[i + 4],
          slope * share,
          out,
        );
      }
    }
  }

  /** Sets the weights of four nodes of s², and returns the first. Below 0 the power follows its tangent. */
  private weighSpread(spreadSquared: number): number {
    const { inSpread } = this;
    const detailSquared = this.tables.detail ** 2;
    const positive = Math.max(spreadSquared, 0);
    const position = Math.log1p(positive / detailSquared) / SPREAD_STEP;
    const first = Math.max(0, Math.floor(position) - 1);
    cubicWeights(position - first - 1, inSpread);
    for (let i = 0; i < 4; i++) {
      inSpread[i + 4] /= SPREAD_STEP * (detailSquared + positive);
      inSpread[i] += (spreadSquared - positive) * inSpread[i + 4];
    }
    return first;
  }

  /** Adds one table's part, `gate` being the first gate's distance from the leading edge. */
  private add(
    spreadNode: number,
    mispointingNode: number,
    gate: number,
    weight: number,
    spreadSlope: number,
    mispointingSlope: number,
    { value, byDelay, bySpreadSquared, bySinSquared }: PowerShape,
  ): void {
    const { power, perGate, origin } = this.tables.at(spreadNode, mispointingNode);
    const { inTime } = this;
    const position = origin + gate * perGate;
    // A gate is a whole number of points, so all gates share these weights.
    cubicWeights(position % 1, inTime);
    const [w0, w1, w2, w3] = [inTime[0], inTime[1], inTime[2], inTime[3]];
    const [s0, s1, s2, s3] = [inTime[4], inTime[5], inTime[6], inTime[7]];
    const delaySlope = -weight * perGate * this.window.oversampling;
    for (let i = 0, at = Math.floor(position); i < value.length; i++, at += perGate) {
      const a = power[at - 1];
      const b = power[at];
      const c = power[at + 1];
      const d = power[at + 2];
      const level = w0 * a + w1 * b + w2 * c + w3 * d;
      value[i] += weight * level;
      byDelay[i] += delaySlope * (s0 * a + s1 * b + s2 * c + s3 * d);
      bySpreadSquared[i] += spreadSlope * level;
      bySinSquared[i] += mispointingSlope * level;
    }
  }
}

const models = new Recent<PowerModel>(4);

/** Echoes come in many batches with one setup, so the last few models keep their tables. */
export const powerModelOf = (setup: Setup): PowerModel =>
  models.get(JSON.stringify(setup), () => new PowerModel(setup));
