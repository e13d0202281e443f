import type { Figure } from "../../../../presentation/figure/types.ts";
import type { Instrument } from "../../../../scenario/types.ts";
import { formatShort } from "../../../../text/format.ts";
import type { CompressedPulses } from "../../compute/detail-types.ts";
import { plainLooks, pointsOf } from "./layers.ts";
import type { Computed } from "./options.ts";

const DEPTH_DB = 60;

export function receiverPhrase({ receiverBandwidthMHz, receiverWindow }: Instrument): string {
  const band = receiverBandwidthMHz === undefined ? "" : `${formatShort(receiverBandwidthMHz, 4)} MHz `;
  if (receiverWindow === "hamming") return `behind the ${band}receiver's Hamming window`;
  return band ? `behind the ${band}receiver` : "behind a matched filter";
}

export const compressedPulse = (current: Computed, { timeNs, waveforms }: CompressedPulses): Figure => ({
  id: "compressed-pulse",
  title: "Compressed pulse",
  caption: `The response to a point target ${receiverPhrase(current.scenario.instrument)}, each over its own peak.`,
  panels: [
    {
      x: { label: "Delay (ns)", min: timeNs[0], max: timeNs[timeNs.length - 1] },
      y: { label: "Power (dB)", min: -DEPTH_DB, max: 5 },
      series: plainLooks(current).map((look, i) => ({
        ...look,
        points: pointsOf(timeNs, waveforms[i].powerDb),
      })),
      guides: [{ axis: "y", value: -3.01, label: "−3 dB" }],
    },
  ],
});
