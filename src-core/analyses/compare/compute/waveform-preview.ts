/** What an imported waveform will be, for the user to see before accepting it. */
import { toDb } from "../../../numerics/decibels.ts";
import type { Figure, Panel, Point } from "../../../presentation/figure/types.ts";
import type { Instrument, WaveformShape } from "../../../scenario/types.ts";
import { signalOf } from "../../../scenario/setup.ts";
import { cellNs } from "../../../scenario/units.ts";
import { signalFacts } from "../../../waveforms/facts.ts";
import { asSent, pulseOf } from "../../../waveforms/pulse.ts";

export interface WaveformPreview {
  occupiedBandwidthMHz: number;
  outOfBandShare: number;
  /** Null for a spectrum. */
  chipLengthNs: number | null;
  figure: Figure;
}

const POINTS_EACH_SIDE = 150;
const LOWEST_DB = -60;

const curve = (reach: number, unit: number, y: (x: number) => number): Point[] =>
  Array.from({ length: 2 * POINTS_EACH_SIDE + 1 }, (_, i) => {
    const x = reach * (i / POINTS_EACH_SIDE - 1);
    return { x: x * unit, y: y(Math.abs(x)) };
  });

export function waveformPreview({
  instrument,
  shape,
}: {
  instrument: Instrument;
  shape: WaveformShape;
}): WaveformPreview {
  const signal = asSent(signalOf(instrument, shape));
  const { occupiedBand, outOfBandShare, chipLength } = signalFacts(signal);
  const pulse = pulseOf(signal);
  const { bandwidthMHz } = instrument;
  const series = (points: Point[]): Panel["series"] => [
    { label: "Imported", mark: "line", waveformIndex: 0, points },
  ];
  const spectrum = curve(1.5 * Math.max(1, occupiedBand), bandwidthMHz, (frequency) =>
    Math.max(LOWEST_DB, toDb(Math.max(0, pulse.spectrum(frequency)))),
  );
  const reach = Math.min(1.1 * pulse.support, Math.max(6 / occupiedBand, 1.1 * (chipLength ?? 0)));
  const chipLengthNs = chipLength && chipLength * cellNs(instrument);
  const chips: Panel[] = [];
  if (shape.kind === "importedChip" && chipLengthNs) {
    const { timeNs, amplitude } = shape;
    const stretch = chipLengthNs / (timeNs[timeNs.length - 1] - timeNs[0]);
    const points = timeNs.map((time, i) => ({ x: (time - timeNs[0]) * stretch, y: amplitude[i] }));
    chips.push({
      title: "Chip",
      x: { label: "Time (ns)" },
      y: { label: "Amplitude" },
      series: series(points),
    });
  }
  return {
    occupiedBandwidthMHz: occupiedBand * bandwidthMHz,
    outOfBandShare,
    chipLengthNs,
    figure: {
      id: "imported-waveform",
      title: "The waveform as it will be used",
      caption: "Its spectrum and its compressed pulse, ahead of any receiver filter.",
      panels: [
        ...chips,
        {
          title: "Spectrum",
          x: { label: "Frequency (MHz)" },
          y: { label: "Over ideal LFM (dB)", min: LOWEST_DB },
          series: series(spectrum),
          guides: [-1, 1].map((side) => ({
            axis: "x",
            value: (side * bandwidthMHz) / 2,
            label: side > 0 ? "W/2" : "",
          })),
        },
        {
          title: "Compressed pulse",
          x: { label: "Delay (ns)" },
          y: { label: "Autocorrelation" },
          series: series(curve(reach, cellNs(instrument), (time) => pulse.at(time))),
        },
      ],
    },
  };
}
