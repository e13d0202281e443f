import { max } from "d3-array";
import type { SignalShapes } from "../../compute/detail-types.ts";
import { formatShort } from "../../../../text/format.ts";
import { plainLooks, pointsOf } from "./layers.ts";
import type { Computed } from "./options.ts";
import type { Figure, Guide } from "../../../../presentation/figure/types.ts";

/** Deep enough for the first few sidelobes; nulls run off the foot of the chart. */
const DEPTH_DB = 60;

const edgesOf = (widthMHz: number, left: string, right: string): Guide[] => [
  { axis: "x", value: -widthMHz / 2, label: left },
  { axis: "x", value: widthMHz / 2, label: right },
];

export function spectra(current: Computed, { frequencyMHz, waveforms }: SignalShapes): Figure {
  const { bandwidthMHz, receiverBandwidthMHz: receiverMHz } = current.scenario.instrument;
  const series = plainLooks(current).map((look, i) => ({
    ...look,
    points: pointsOf(frequencyMHz, waveforms[i].spectrumDb),
  }));
  const peakDb = max(waveforms, ({ spectrumDb }) => max(spectrumDb, (db) => db)) ?? 0;
  const top = 5 * Math.ceil(peakDb / 5 + 0.5);
  const reachMHz = frequencyMHz[frequencyMHz.length - 1];
  const receiver =
    receiverMHz === undefined ? "" : `, and those of the ${formatShort(receiverMHz, 4)} MHz receiver`;
  return {
    id: "spectra",
    title: "Spectrum",
    caption:
      "Power density as sent, at equal energy; a flat spectrum that just fills the band is at 0 dB." +
      ` Upright lines mark the edges of the ${formatShort(bandwidthMHz, 4)} MHz band` +
      `${receiverMHz !== undefined && receiverMHz / 2 <= reachMHz ? receiver : ""}.`,
    panels: [
      {
        x: { label: "Offset from the carrier (MHz)", min: -reachMHz, max: reachMHz },
        y: { label: "Power density (dB)", min: top - DEPTH_DB, max: top },
        series,
        guides: [
          ...edgesOf(bandwidthMHz, "Band edge", ""),
          ...(receiverMHz === undefined ? [] : edgesOf(receiverMHz, "", "Receiver")),
        ],
      },
    ],
  };
}
