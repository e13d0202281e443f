/** What can be told about an echo from its fit. */
import type { EchoFit, FitFailure } from "../../../model/retrackers/retracker.ts";
import { gaussianWidth } from "../../../model/retrackers/tables.ts";
import { noiseCorrelation } from "../../../waveforms/hamming.ts";
import { pulseOf } from "../../../waveforms/pulse.ts";
import { FEWEST_GATES_EACH_SIDE, type RetrackPlan, WEIGHT_GUARD } from "./plan.ts";
import type { EchoStatus } from "./status.ts";

/** The fit must explain this many times the variance of one gate. Noise alone rarely passes 15. */
const LEAST_SIGNIFICANCE = 30;
const BLOCKS = 12;
/** The same for the means of so many blocks, which follow an edge less well. Noise passes it once in a hundred. */
const LEAST_BLOCK_SIGNIFICANCE = 24;
/** In standard deviations. Speckle alone passes it in less than one echo in a million. */
const OUTLIER_DEVIATIONS = 7;
/** The relative error that the model may have on a real instrument, however many pulses smooth the echo. */
const MODEL_ERROR = 0.05;

export const epochGateOf = ({ setup: { window } }: RetrackPlan, { delay }: EchoFit): number =>
  window.leadingEdgeSample + delay * window.oversampling;

export interface Judge {
  /** Whether there is nothing for a fit to hold on to. It would wander for long before it found the echo flat. */
  isPlainlyFlat(gates: Float64Array): boolean;
  /** `misfit` gets each fitted gate's residual as a share of its power, unless the echo is flat or cut. */
  fitted(gates: Float64Array, model: Float64Array, fit: EchoFit, misfit: Float64Array): EchoStatus;
  failed(gates: Float64Array, failure: FitFailure): EchoStatus;
}

function meanAndPeak(gates: Float64Array): [number, number] {
  let [mean, peak] = [0, 0];
  for (let i = 0; i < gates.length; i++) {
    mean += gates[i] / gates.length;
    peak = Math.max(peak, gates[i]);
  }
  return [mean, peak];
}

/** The variance that the means of a few runs of gates explain, in that of one gate. */
function blockSignificance(gates: Float64Array): number {
  const [mean, peak] = meanAndPeak(gates);
  const length = Math.ceil(gates.length / BLOCKS);
  let [total, explained] = [0, 0];
  for (let from = 0; from < gates.length; from += length) {
    const to = Math.min(from + length, gates.length);
    let excess = 0;
    for (let i = from; i < to; i++) {
      excess += (gates[i] - mean) / peak;
      total += ((gates[i] - mean) / peak) ** 2;
    }
    explained += excess ** 2 / (to - from);
  }
  return (explained * gates.length) / (total - explained);
}

export function createJudge(plan: RetrackPlan): Judge {
  const { setup, firstGate, lastGate } = plan;
  const speckle = Math.hypot(1 / Math.sqrt(plan.pulses), MODEL_ERROR);
  const pulse = pulseOf(setup.signal);
  const noiseWidth = gaussianWidth((lag) => noiseCorrelation(pulse, lag));
  const correlatedGates = Math.max(1, Math.sqrt(2 * Math.PI) * noiseWidth * setup.window.oversampling);
  const slack = Math.ceil(1.5 * correlatedGates);

  return {
    isPlainlyFlat: (gates) =>
      isOnlySpeckle(gates, speckle) && blockSignificance(gates) < LEAST_BLOCK_SIGNIFICANCE * correlatedGates,

    fitted(gates, model, fit, misfit) {
      const [mean, peak] = meanAndPeak(gates);
      let [total, unexplained] = [0, 0];
      for (let i = 0; i < gates.length; i++) {
        total += ((gates[i] - mean) / peak) ** 2;
        unexplained += ((gates[i] - model[i]) / peak) ** 2;
      }
      if ((total - unexplained) * gates.length < LEAST_SIGNIFICANCE * correlatedGates * unexplained) {
        return isOnlySpeckle(gates, speckle) ? "flat" : "poor-fit";
      }
      const epoch = epochGateOf(plan, fit);
      if (epoch < firstGate + FEWEST_GATES_EACH_SIDE || epoch > lastGate - 2) return "edge-outside";

      const guard = WEIGHT_GUARD * meanAndPeak(model)[1];
      let [squares, lowest, highest] = [0, 0, 0];
      for (let i = 0; i < gates.length; i++) {
        misfit[i] = (gates[i] - model[i]) / (Math.max(model[i], 0) + guard);
        // Equal weights can leave the foot of the edge well off, so a gate may match the model a little to either side.
        const before = model[Math.max(i - slack, 0)];
        const after = model[Math.min(i + slack, gates.length - 1)];
        const nearest = Math.min(
          Math.max(gates[i], Math.min(before, model[i], after)),
          Math.max(before, model[i], after),
        );
        const excess = (gates[i] - nearest) / (Math.max(nearest, 0) + guard);
        squares += excess ** 2;
        lowest = Math.min(lowest, excess);
        highest = Math.max(highest, excess);
      }
      // The cube root of a mean of squares is nearly normal, with a third of its spread (Wilson and Hilferty).
      const worst = 3 * Math.max(Math.cbrt(1 + highest) - 1, 1 - Math.cbrt(1 + lowest));
      const rest = Math.sqrt((squares - Math.max(highest, -lowest) ** 2) / gates.length);
      if (rest > 2.5 * speckle) return "poor-fit";
      return worst > OUTLIER_DEVIATIONS * Math.max(speckle, rest) ? "outlier" : "ok";
    },

    failed(gates, failure) {
      if (isOnlySpeckle(gates, speckle)) return "flat";
      // Power that only falls is the trailing edge of an echo that began before the gates.
      return failure === "no-echo" ? "edge-outside" : failure;
    },
  };
}

/** Whether the gates vary about their mean by little more than noise would, or than they do from one to the next. */
function isOnlySpeckle(gates: Float64Array, speckle: number): boolean {
  const [mean, peak] = meanAndPeak(gates);
  let [variance, steps] = [0, 0];
  for (let i = 0; i < gates.length; i++) {
    variance += ((gates[i] - mean) / peak) ** 2 / gates.length;
    if (i > 0) steps += ((gates[i] - gates[i - 1]) / peak) ** 2 / (2 * gates.length);
  }
  return Math.sqrt(variance) < (1.5 * speckle * mean) / peak || variance < 1.5 * steps;
}
