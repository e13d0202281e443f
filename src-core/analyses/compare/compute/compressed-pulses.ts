import { toDb } from "../../../numerics/decibels.ts";
import { evenlySpaced, extent } from "../../../numerics/lists.ts";
import { signalOf } from "../../../scenario/setup.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { cellM, cellNs } from "../../../scenario/units.ts";
import { lobesOf } from "../../../waveforms/lobes.ts";
import { pulseOf } from "../../../waveforms/pulse.ts";
import type { CompressedPulses } from "./detail-types.ts";

/** Each side of zero. */
const STEPS = 480;
/** Far enough for the highest sidelobe behind a Hamming window, which is its fourth. */
const LEAST_CELLS = 8;
/** Nulls are drawn down to here. */
const FLOOR_DB = -100;

export function computeCompressedPulses({
  instrument,
  waveforms,
}: Pick<Scenario, "instrument" | "waveforms">): CompressedPulses {
  const signals = waveforms.map((waveform) => signalOf(instrument, waveform));
  const lobes = signals.map(lobesOf);
  const [narrowest, widest] = extent(lobes.map(({ width }) => width));
  const cells = Math.ceil(Math.max(LEAST_CELLS, 4 * narrowest, widest));
  const times = evenlySpaced(-cells, cells, 2 * STEPS);
  return {
    timeNs: times.map((time) => time * cellNs(instrument)),
    waveforms: lobes.map(({ width, ...levels }, i) => {
      const pulse = pulseOf(signals[i]);
      const peak = pulse.at(0);
      return {
        powerDb: times.map((time) => Math.max(FLOOR_DB, toDb((pulse.at(time) / peak) ** 2))),
        widthNs: width * cellNs(instrument),
        widthCm: 100 * width * cellM(instrument),
        ...levels,
      };
    }),
  };
}
