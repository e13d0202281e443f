/** Where the bound that the search lowered may not be what an instrument gets. */
import { say, type Warning } from "../../../presentation/message.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { lobesOf } from "../../../waveforms/lobes.ts";
import { asSent, type Signal } from "../../../waveforms/pulse.ts";
import { optimumOutdated } from "../../compare/compute/warnings/optimum.ts";
import { db } from "../../compare/names.ts";

/** LFM's first is at −13.3 dB. */
const HIGH_SIDELOBE_DB = -9;

export const highestSidelobeDb = (signal: Signal): number | null => lobesOf(asSent(signal)).peakSidelobeDb;

export function optimumWarnings(scenario: Scenario, sidelobeDb: number | null): Warning[] {
  const messages = {
    "optimum-outdated": optimumOutdated({ scenario }),
    "optimum-sidelobes":
      sidelobeDb !== null &&
      sidelobeDb > HIGH_SIDELOBE_DB &&
      say`The waveform found has a sidelobe at ${db(sidelobeDb)}. The bound counts only small errors, and a real estimator
        may lock on to such a lobe. Simulate it before relying on the gain, or flatten the spectrum with a mask.`,
  };
  return Object.entries(messages).flatMap(([code, message]) => (message ? [{ code, message }] : []));
}
