import type { SignalShapes } from "../../compute/detail-types.ts";
import { formatShort } from "../../../../text/format.ts";
import { plainLooks, pointsOf } from "./layers.ts";
import type { Computed } from "./options.ts";
import type { Figure } from "../../../../presentation/figure/types.ts";

export function autocorrelations(current: Computed, shapes: SignalShapes): Figure {
  const { receiverBandwidthMHz, receiverWindow } = current.scenario.instrument;
  const series = plainLooks(current).map((look, i) => ({
    ...look,
    points: pointsOf(shapes.timeNs, shapes.waveforms[i].autocorrelation),
  }));
  return {
    id: "autocorrelations",
    title: "Autocorrelation",
    caption:
      "The compressed pulse of each waveform, at equal energy." +
      (receiverBandwidthMHz === undefined
        ? ""
        : ` It is taken behind the ${formatShort(receiverBandwidthMHz, 4)} MHz receiver, so its peak falls by the power that is cut off.`) +
      (receiverWindow === "hamming"
        ? " The receiver's Hamming window lowers and widens it, so it is no longer the autocorrelation."
        : ""),
    panels: [
      {
        x: { label: "Delay (ns)" },
        y: { label: "Autocorrelation ρ" },
        series,
        guides: [{ axis: "y", value: 0, label: "" }],
      },
    ],
  };
}
