/** One echo set against the model, as a cost over the unknowns: delay, s², amplitude and perhaps sin²ξ. */
import type { Setup } from "../../scenario/setup.ts";
import { newPowerShape, type MeanPower, type PowerShape } from "./power-model.ts";
import type { FitProblem, Linearised } from "./solver.ts";

export const [DELAY, SPREAD_SQUARED, AMPLITUDE, SIN_SQUARED] = [0, 1, 2, 3];

/** How far s² may go below 0, in squared pulse widths. Further down the leading edge folds back on itself. */
const DEEPEST_SPREAD = 2;
/** The first zero of J0(2√z): with a more negative (4/γ)·sin²ξ·αu the trailing edge would fall below zero. */
const FIRST_BESSEL_ZERO = 1.4458;
/** (4/γ)·sin²ξ at about two beamwidths. */
const MOST_POINTING_LOSS = 22;

/** Takes the mean of the first `count` values from all of them, and returns it. */
export function subtractEarlyMean(values: Float64Array, count: number): number {
  if (count === 0) return 0;
  let mean = 0;
  for (let i = 0; i < count; i++) mean += values[i] / count;
  for (let i = 0; i < values.length; i++) values[i] -= mean;
  return mean;
}

function bestAmplitude(echo: Float64Array, shape: Float64Array): number {
  let [match, energy] = [0, 0];
  for (let i = 0; i < echo.length; i++) {
    match += echo[i] * shape[i];
    energy += shape[i] * shape[i];
  }
  return match > 0 ? match / energy : 0;
}

export class EchoProblem implements FitProblem {
  readonly lower: number[];
  readonly upper: number[];
  /** The fitted gates, less the known noise level or the mean of the noise gates. */
  readonly echo: Float64Array;
  /** The weights are 1/(amplitude·shape + floor)²: this is the noise level and any guard. Null for equal ones. */
  floor: number | null = null;
  /** At the last point, less `earlyPower`: the model's own mean over the noise gates. */
  readonly shape: PowerShape;
  earlyPower = 0;

  private readonly linearised: Linearised;

  constructor(
    private readonly model: MeanPower,
    { beam, window }: Setup,
    private readonly firstGate: number,
    gates: number,
    private readonly noiseGates: number,
    private readonly fitsMispointing: boolean,
  ) {
    this.echo = new Float64Array(gates);
    const shape = (this.shape = newPowerShape(gates));
    this.linearised = {
      residual: new Float64Array(gates),
      slopes: [shape.byDelay, shape.bySpreadSquared, new Float64Array(gates), shape.bySinSquared],
      weights: new Float64Array(gates),
    };
    const { pulseWidth, widestSpread } = model.tables;
    const earliest = (firstGate - window.leadingEdgeSample) / window.oversampling;
    const latest = earliest + (gates - 1) / window.oversampling;
    const decays = Math.min(beam.decay * Math.max(latest, 1), 3);
    const mostSinSquared = Math.min(MOST_POINTING_LOSS / beam.sharpness, 0.2);
    const leastSinSquared = -Math.min(FIRST_BESSEL_ZERO / (beam.sharpness * decays), mostSinSquared);
    this.lower = [earliest, -DEEPEST_SPREAD * pulseWidth ** 2, 0, leastSinSquared];
    this.upper = [latest, widestSpread ** 2, Infinity, mostSinSquared];
  }

  moveTo(point: Float64Array): void {
    const sinSquared = this.fitsMispointing ? point[SIN_SQUARED] : null;
    this.model.evaluate(point[DELAY], point[SPREAD_SQUARED], sinSquared, this.firstGate, this.shape);
    this.earlyPower = subtractEarlyMean(this.shape.value, this.noiseGates);
  }

  /** The trailing edge falls or rises more steeply than any mispointing allows. */
  isStrained(point: Float64Array): boolean {
    const sinSquared = point[SIN_SQUARED];
    return (
      this.fitsMispointing && (sinSquared <= this.lower[SIN_SQUARED] || sinSquared >= this.upper[SIN_SQUARED])
    );
  }

  linearise(point: Float64Array): Linearised {
    const { echo, shape, noiseGates, floor, linearised } = this;
    const { residual, slopes, weights } = linearised;
    const amplitude = point[AMPLITUDE];
    for (let i = 0; i < echo.length; i++) {
      residual[i] = echo[i] - amplitude * shape.value[i];
      weights[i] = floor === null ? 1 : 1 / (amplitude * shape.value[i] + floor) ** 2;
    }
    for (let unknown = 0; unknown < point.length; unknown++) {
      const slope = slopes[unknown];
      if (unknown === AMPLITUDE) {
        slope.set(shape.value);
        continue;
      }
      subtractEarlyMean(slope, noiseGates);
      for (let i = 0; i < slope.length; i++) slope[i] *= amplitude;
    }
    return linearised;
  }

  /** With weights 1/P² that follow the fitted power P, the fit's equations are those of 2·Σ(y/P + ln P). */
  costAt(point: Float64Array): number {
    this.moveTo(point);
    const { echo, floor } = this;
    const { value } = this.shape;
    // The amplitude trades against the other unknowns along a bent valley, which steps alone would follow slowly.
    if (floor === null) point[AMPLITUDE] = bestAmplitude(echo, value);
    const amplitude = point[AMPLITUDE];
    let cost = 0;
    if (floor === null) {
      for (let i = 0; i < echo.length; i++) cost += (echo[i] - amplitude * value[i]) ** 2;
      return cost;
    }
    for (let i = 0; i < echo.length; i++) {
      const power = amplitude * value[i] + floor;
      if (!(power > 0)) return Infinity;
      cost += 2 * ((echo[i] + floor) / power + Math.log(power));
    }
    return cost;
  }
}
