import type { Figure, Guide, Series, ValueMap } from "../../../presentation/figure/types.ts";
import { name, quantity, say } from "../../../presentation/message.ts";
import { windowOf } from "../../../scenario/setup.ts";
import { formatCount, formatSignificant } from "../../../text/format.ts";
import type { ResultRow } from "../../compare/compute/types.ts";
import { operatingPointName, type Scales } from "../../compare/names.ts";
import { accuracyAxis, requiredGuides } from "../../compare/present/figures/accuracy.ts";
import { pointsOf, RETRACKER_VARIANTS } from "../../compare/present/figures/layers.ts";
import type { Computed } from "../../compare/present/figures/options.ts";
import type { PulseRates } from "../compute/pulse-rates.ts";
import type { TrainShapes } from "../compute/shapes.ts";

const RANGE_AXIS = { label: "Range from mean sea level (m)" };

/** Each figure is of one waveform: its place in the scenario, its label, and where it was computed. */
function waveformIn({ scenario, result }: Computed, id: string, scales: Scales = {}) {
  const index = result.waveforms.findIndex((waveform) => waveform.id === id);
  const { label } = result.waveforms[index];
  return { index, label, subject: say`${name(label)}, at ${operatingPointName(scenario, scales, 3)}` };
}

export function accuracyAgainstRate(
  shown: Computed,
  { points, retrackers, independentHz }: PulseRates,
  scales: Scales = {},
): Figure {
  const { scenario } = shown;
  const { index, subject } = waveformIn(shown, points[0].row.waveform, scales);
  const { pulseRateHz = NaN, pulses, pulsesPerBurst = pulses } = scenario.instrument;
  const curve = (
    label: string,
    variant: number,
    value: (row: ResultRow) => number | null | undefined,
  ): Series => ({
    label,
    mark: "line",
    marked: "all",
    waveformIndex: index,
    variant,
    points: points.map((point) => ({ x: 1e-3 * point.pulseRateHz, y: value(point.row) ?? null })),
  });
  const overlapHz = 1e6 / (scenario.linkBudget?.pulseLengthUs ?? 0);
  const guides: Guide[] = [
    { axis: "x", value: 1e-3 * pulseRateHz, label: "This design" },
    { axis: "x", value: 1e-3 * independentHz, label: "Limit of independence" },
    ...(points.some((point) => point.pulseRateHz > overlapHz)
      ? [{ axis: "x" as const, value: 1e-3 * overlapHz, label: "Pulses overlap" }]
      : []),
  ];
  const sending = quantity(formatSignificant((1e3 * pulses) / pulseRateHz), "ms");
  return {
    id: "accuracy-pulse-rate",
    title: "Accuracy against pulse rate",
    caption: say`For ${subject}. A measurement sends for ${sending} at every
      rate${pulsesPerBurst < pulses && ", in bursts of the same length"}, and each pulse keeps its energy, so the mean
      power grows with the rate. Where a curve flattens, more pulses stop helping.`,
    panels: [
      {
        x: { label: "Pulse rate (kHz)", scale: "log" },
        y: accuracyAxis({}),
        series: [
          curve("Bound", 0, (row) => row.rangeStdCm),
          ...retrackers.map((id) =>
            curve(`${id} retracker`, RETRACKER_VARIANTS[id], (row) => row.retrackerRangeStdCm?.[id]),
          ),
        ],
        guides: [...guides, ...requiredGuides(scenario, {})],
      },
    ],
  };
}

export function effectivePulsesFigure(shown: Computed, shapes: TrainShapes, scales: Scales = {}): Figure {
  const { index, label, subject } = waveformIn(shown, shapes.waveform, scales);
  const { pulses } = shown.scenario.instrument;
  const atEdge = shapes.effectivePulses[windowOf(shown.scenario.sampling).leadingEdgeSample];
  return {
    id: "effective-pulses",
    title: "Effective number of pulses",
    caption: say`As many independent pulses would leave the same speckle in the mean power, for ${subject}.
      At mean sea level, where the range is measured, the ${formatCount(pulses)} sent count as
      ${formatSignificant(atEdge, 2)}. Ahead of the echo there is only noise, which is always independent.`,
    panels: [
      {
        x: RANGE_AXIS,
        y: { label: "Effective pulses", min: 0, max: 1.1 * pulses },
        series: [
          {
            label,
            mark: "line",
            waveformIndex: index,
            points: pointsOf(shapes.rangeM, shapes.effectivePulses),
          },
        ],
        guides: [
          { axis: "x", value: 0, label: "" },
          { axis: "y", value: pulses, label: `Sent: ${formatCount(pulses)}` },
        ],
      },
    ],
  };
}

export function delayDopplerFigure(
  shown: Computed,
  { waveform, rangeM, dopplerKHz, beamPower }: TrainShapes,
  scales: Scales = {},
): Figure {
  const { index, subject } = waveformIn(shown, waveform, scales);
  const map: ValueMap = {
    kind: "value",
    label: "Power over thermal noise",
    name: "Power",
    unit: "",
    unlabelled: true,
    waveformIndex: index,
    x: rangeM,
    y: dopplerKHz,
    values: beamPower,
    blankLabel: "",
  };
  return {
    id: "delay-doppler-map",
    title: "Delay-Doppler map",
    caption: say`Mean power of the echo and the noise in each of ${dopplerKHz.length} Doppler beams, for
      ${subject}. Sea ahead of the satellite and behind it answers later.`,
    panels: [
      {
        x: RANGE_AXIS,
        y: { label: "Doppler shift (kHz)" },
        series: [],
        ...(dopplerKHz.length > 1 ? { map } : { emptyText: "One pulse makes no Doppler beams." }),
      },
    ],
  };
}

export function multilookedFigure(
  shown: Computed,
  { waveform, rangeM, multilooked, pulseLimited }: TrainShapes,
): Figure {
  const { index } = waveformIn(shown, waveform);
  const line = (label: string, variant: number, power: number[]): Series => ({
    label,
    mark: "line",
    waveformIndex: index,
    variant,
    points: pointsOf(rangeM, power),
  });
  return {
    id: "multilooked-echo",
    title: "Multilooked echo",
    caption:
      "The mean of the beams once each is moved to the range of nadir, beside the mean of the pulses. Both are without the noise.",
    panels: [
      {
        x: RANGE_AXIS,
        y: { label: "Power over thermal noise", min: 0 },
        series: [line("Delay-Doppler", 0, multilooked), line("Pulse-limited", 1, pulseLimited)],
        guides: [{ axis: "x", value: 0, label: "" }],
      },
    ],
  };
}

/** The winner, or where there is none the first. */
export const leadingIndex = ({ result }: Computed): number =>
  Math.max(
    0,
    result.waveforms.findIndex(({ id }) => id === result.verdict.winner),
  );
