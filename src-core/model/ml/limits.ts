/** How far the maximum-likelihood fit may go, and what it means when it gets there. */
import { WHITE_FLOOR } from "../../constants.ts";
import type { Window } from "../../scenario/setup.ts";
import type { EchoModel, Parameter } from "./likelihood.ts";
import type { FitFailure } from "../retrackers/retracker.ts";

export type Limits = Record<Parameter, { min: number; max: number }>;

/** The edge may lie this many samples outside the window, so that one on its last sample can be found. */
export const OVERHANG_SAMPLES = 2;

export function limitsOf({ samples, leadingEdgeSample, oversampling }: Window): Limits {
  return {
    delay: {
      min: (-leadingEdgeSample - OVERHANG_SAMPLES) / oversampling,
      max: (samples - 1 - leadingEdgeSample + OVERHANG_SAMPLES) / oversampling,
    },
    // A has no meaning below s² = 0.
    spreadSquared: { min: 0, max: (samples / oversampling) ** 2 },
    snr: { min: 1e-10, max: 1e8 },
    floor: { min: WHITE_FLOOR / 2, max: 1e6 },
    scale: { min: 0, max: Infinity },
  };
}

/** Why a fit that ended on this model is no answer, or null where it is one. */
export function limitReached(model: EchoModel, unknowns: Parameter[], limits: Limits): FitFailure | null {
  if (unknowns.includes("snr") && model.snr <= limits.snr.min) return "no-echo";
  if (model.delay <= limits.delay.min || model.delay >= limits.delay.max) return "edge-outside";
  if (unknowns.includes("spreadSquared") && model.spreadSquared >= limits.spreadSquared.max)
    return "edge-too-wide";
  return null;
}

/** A fit, kept even where it failed: the best of several starts may be a failure. */
export interface MlFit {
  status: "ok" | FitFailure;
  model: EchoModel;
  /** Comparable only among fits of the same samples by the same estimator. */
  cost: number;
}
