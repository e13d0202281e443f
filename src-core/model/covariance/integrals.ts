import { Recent } from "../../numerics/recent.ts";
import { sampleTimes, type Setup } from "../../scenario/setup.ts";
import { pulseOf, signalKey } from "../../waveforms/pulse.ts";
import { bandLayout, denseLayout, diagonalLayout, whitenedLayout } from "./layouts.ts";
import type { Sampler } from "./panels.ts";
import { SeaIntegral } from "./sea-integral.ts";

const LAYOUTS = {
  band: bandLayout,
  diagonal: diagonalLayout,
  dense: denseLayout,
  whitened: whitenedLayout,
};

export const MOST_KEPT_VALUES = 20_000_000;

const integrals = new Recent<SeaIntegral>(MOST_KEPT_VALUES, (integral) => integral.size + 100_000);

export function samplerOf({ signal, window }: Setup, fineness = 1): Sampler {
  return { pulse: pulseOf(signal), times: sampleTimes(window, 0), fineness };
}

/** Equal for setups whose samplers are equal. */
export function samplerKey({ signal, window }: Setup, fineness: number): string {
  return [signalKey(signal), window.oversampling, window.samples, window.leadingEdgeSample, fineness].join(
    " ",
  );
}

/** Kept between curves, since what it learns of the pulse and the window serves every sea and beam. */
export function integralOf(setup: Setup, layout: keyof typeof LAYOUTS, fineness = 1): SeaIntegral {
  return integrals.get(`${samplerKey(setup, fineness)} ${layout}`, () => {
    const sampler = samplerOf(setup, fineness);
    return new SeaIntegral(sampler, LAYOUTS[layout](sampler));
  });
}
