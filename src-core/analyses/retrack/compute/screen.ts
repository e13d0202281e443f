/** What can be told about an echo before it is fitted. */
import { fittedPower } from "../../../model/retrackers/retracker.ts";
import { looksLikeFill } from "../../../text/tables/numbers.ts";
import { FEWEST_GATES_EACH_SIDE, type RetrackPlan } from "./plan.ts";
import type { EchoStatus } from "./status.ts";

/** Taking off a noise floor leaves small negative values, which do no harm. As a share of the peak. */
const DEEPEST_NEGATIVE = 0.1;
/** An echo is peaky if it is this much narrower than the narrowest that a sea could give. */
const PEAKY_WIDTH = 0.4;
/** A peak of 65535 is honest, but not in this many gates at once. */
const FILLED_GATES = 4;

function holdsFill(gates: Float64Array, low: number, peak: number): boolean {
  if (low < 0 && looksLikeFill(low)) return true;
  if (!looksLikeFill(peak)) return false;
  let [count, nextHighest] = [0, 0];
  for (const power of gates) {
    if (power === peak) count++;
    else nextHighest = Math.max(nextHighest, power);
  }
  // A lone full-scale gate may be the peak of an echo from ice, unless nothing else comes near it.
  return count >= FILLED_GATES || peak > 100 * nextHighest || (count > 1 && peak > 3 * nextHighest);
}

/** Item i is the area over the height, in gates, of a calm sea's echo that has i gates left after its edge. */
function calmWidths({ setup }: RetrackPlan): Float64Array {
  const delay = -setup.window.leadingEdgeSample / setup.window.oversampling;
  const calm = { delay, spreadSquared: 0, amplitude: 1, mispointingSquared: null, noise: 0 };
  let [area, height] = [0, 0];
  return fittedPower(setup, calm).map((power) => (area += power) / (height = Math.max(height, power)));
}

/** The screen takes the fitted gates, all finite, and gives a reason not to fit them, or null. */
export function createScreen(plan: RetrackPlan): (gates: Float64Array) => EchoStatus | null {
  const widths = calmWidths(plan);
  const speckle = 1 / Math.sqrt(plan.pulses);
  return (gates) => {
    let [low, top] = [Infinity, 0];
    for (let i = 0; i < gates.length; i++) {
      low = Math.min(low, gates[i]);
      if (gates[i] > gates[top]) top = i;
    }
    const peak = gates[top];
    if (holdsFill(gates, low, peak)) return "fill";
    if (low < -DEEPEST_NEGATIVE * peak) return "negative";
    if (low === peak) return peak === 0 ? "zeros" : "flat";

    let [mean, early] = [0, 0];
    for (let i = 0; i < gates.length; i++) {
      mean += gates[i] / peak / gates.length;
      if (i < FEWEST_GATES_EACH_SIDE) early += gates[i] / peak / FEWEST_GATES_EACH_SIDE;
    }
    const noise = early < mean ? early : low / peak;
    const standsOut = noise * (2 + 8 * speckle) < 1;
    // Speckle lifts the highest gate by about 2.5 of its standard deviations.
    const width = ((mean - noise) * gates.length * (1 + 2.5 * speckle)) / (1 - noise);
    return standsOut && width < PEAKY_WIDTH * widths[gates.length - 1 - top] ? "peaky" : null;
  };
}
