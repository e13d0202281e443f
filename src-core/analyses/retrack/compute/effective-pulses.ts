/** How much speckle an echo of the scenario has, where its pulses are correlated. */
import { mean } from "d3-array";
import { effectivePulses } from "../../../model/covariance/speckle.ts";
import { Recent } from "../../../numerics/recent.ts";
import { trainOf } from "../../../scenario/train.ts";
import { spreadCells } from "../../../scenario/units.ts";
import type { RetrackPlan } from "./plan.ts";

/** Echoes are judged before their sea is known, so a usual one stands in: 2 m of wave height, 20 dB over the noise. */
const USUAL_SIGMA_Z_M = 0.5;
const USUAL_SNR = 100;

const known = new Recent<RetrackPlan>(4);

/** The plan with as many `pulses` as would, if independent, leave the same speckle behind the leading edge. */
export function withEffectivePulses(plan: RetrackPlan): RetrackPlan {
  const { setup, flight, lastGate } = plan;
  const train = trainOf(flight, USUAL_SIGMA_Z_M);
  if (!train) return plan;
  return known.get(JSON.stringify(plan), () => {
    const echo = { setup, train, delay: 0, spread: spreadCells(flight.instrument, USUAL_SIGMA_Z_M) };
    const behindEdge = effectivePulses(echo, USUAL_SNR, flight.instrument.pulses).subarray(
      setup.window.leadingEdgeSample,
      lastGate + 1,
    );
    return { ...plan, pulses: 1 / (mean(behindEdge, (pulses) => 1 / pulses) ?? 1) };
  });
}
