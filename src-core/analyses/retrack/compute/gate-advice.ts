/** Receivers wrap around or roll off at the ends of the window, and a fit that includes them is biased. */
import type { Warning } from "../../../presentation/message.ts";
import type { RetrackPlan } from "./plan.ts";
import type { EchoStatus } from "./status.ts";

/** A gate is at fault if it is this far off the fit on average, and by far more than speckle could put it. */
const EARLY_GATE_BIAS = 0.03;
const LATE_GATE_BIAS = 0.1;

/** A misfit over more than this share of the gates behind the edge has bent the fit, which then cannot place its end. */
const LONGEST_ROLL_OFF = 1 / 8;

/** `sums` has, for each fitted gate, the relative residuals of all the echoes that were set against a fit. */
export function gateWarnings(
  { firstGate, lastGate, pulses, noiseGates }: RetrackPlan,
  sums: Float64Array,
  { ok = 0, outlier = 0, "poor-fit": poor = 0 }: Partial<Record<EchoStatus, number>>,
): Warning<string>[] {
  const count = ok + outlier + poor;
  if (count === 0) return [];
  const misfit = sums.map((sum) => sum / count);
  const chance = 5 / Math.sqrt(count * pulses);
  // What wraps around lifts the noise level of every fit. That cancels in the ratio of a gate to the quietest of
  // the noise gates that a fit from there would have.
  const early = misfit
    .subarray(0, noiseGates)
    .map((own, gate) => (1 + own) / (1 + Math.min(...misfit.subarray(gate, noiseGates + (gate >> 1)))) - 1);
  const late = misfit.toReversed().subarray(0, 1 + LONGEST_ROLL_OFF * (misfit.length - 2 * noiseGates));
  const firstSound = (share: number): number[] => [
    early.findIndex((bias) => bias <= share * EARLY_GATE_BIAS + chance),
    late.findIndex((bias) => Math.abs(bias) <= share * LATE_GATE_BIAS + chance),
  ];
  if (firstSound(1).every((gate) => gate === 0)) return [];
  // Leaving gates out moves every fit a little, so the advice keeps well clear of the limits.
  const [leading, trailing] = firstSound(0.5);
  const start = firstGate + leading;
  const advice =
    leading >= 0 && trailing >= 0
      ? `Keep within gates ${start}–${lastGate - trailing}.`
      : leading > 0
        ? `Start at gate ${start}: the last gates cannot be judged until those before it are left out.`
        : "That reaches too far in to tell which gates to keep: check the scenario's beam and mispointing, and " +
          "that the file holds linear powers.";
  const message = `The outermost gates lie off the model in most echoes, which biases the fit. ${advice}`;
  return [{ code: "gates-off-model", message }];
}
