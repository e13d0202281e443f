/** The requirement against what the instrument gives, as a figure and as a table. */
import type { Figure, FigureAxis, Spot } from "../../../presentation/figure/types.ts";
import { joined, say, strong } from "../../../presentation/message.ts";
import { tabulate, type Table } from "../../../presentation/table.ts";
import { requiredCmOf } from "../../../scenario/timing.ts";
import type { Scenario } from "../../../scenario/types.ts";
import {
  formatAtLeast,
  formatFixed,
  formatShort,
  formatSigned,
  formatSignificant,
} from "../../../text/format.ts";
import type { RequirementCurves, Way } from "../compute/detail-types.ts";
import { peakPowerForW } from "../compute/needs.ts";
import { seaName, type Scales } from "../names.ts";
import { sar3Limit } from "./figures/accuracy.ts";
import { layersLegend, layersOf, pointsOf, RETRACKER_VARIANTS } from "./figures/layers.ts";
import { type Computed, levelAxis } from "./figures/options.ts";

/** The signal as the designer buys it: in watts where there is a link budget. */
function signalScale(scenario: Scenario, scales: Scales) {
  const { label, name, offsetDb } = levelAxis(scenario, scales);
  const axis: FigureAxis = scenario.linkBudget ? { label: "Peak power (W)", scale: "log" } : { label };
  return {
    axis,
    name: scenario.linkBudget ? "peak power" : name,
    unit: scenario.linkBudget ? "W" : "dB",
    of: (q0Db: number): number => peakPowerForW(scenario, q0Db) ?? q0Db + offsetDb,
    text: (value: number): string => (scenario.linkBudget ? formatAtLeast(value) : formatFixed(value, 1)),
  };
}

/** Errors are given over the time that the requirement is stated for. */
function spanOf(scenario: Scenario): { suffix: string; perMeasurement: number } {
  const { requiredRangeStd1HzCm: at1HzCm } = scenario;
  const eachCm = requiredCmOf(scenario);
  return at1HzCm && eachCm
    ? { suffix: " at 1 Hz", perMeasurement: at1HzCm / eachCm }
    : { suffix: "", perMeasurement: 1 };
}

export function requirementFigure(current: Computed, curves: RequirementCurves, scales: Scales = {}): Figure {
  const { scenario, result } = current;
  const { q0Db, sigmaZM } = result.operatingPoint;
  const retrackers = [...new Set(scenario.retrackers)];
  const [layer] = layersOf(current, [], retrackers);
  const signal = signalScale(scenario, scales);
  const { suffix, perMeasurement } = spanOf(scenario);
  const requiredCm = scenario.requiredRangeStdCm ?? scenario.requiredRangeStd1HzCm;

  const lookOf = ({ waveformIndex, retracker }: Way) => {
    const look = layer.looks[waveformIndex];
    return retracker
      ? { ...look, label: `${look.label}, ${retracker}`, variant: RETRACKER_VARIANTS[retracker] }
      : look;
  };
  const spots = curves.ways.flatMap((way): Spot[] => {
    if (way.neededQ0Db === null || requiredCm === undefined) return [];
    const { waveformIndex, variant } = lookOf(way);
    return [{ x: signal.of(way.neededQ0Db), y: requiredCm, waveformIndex, variant }];
  });
  const series = curves.ways.map((way) => ({
    ...lookOf(way),
    points: pointsOf(
      curves.q0Db.map(signal.of),
      way.rangeCm.map((cm) => cm * perMeasurement),
    ),
  }));
  const required =
    requiredCm === undefined
      ? []
      : [{ axis: "y" as const, value: requiredCm, label: `Required: ${formatShort(requiredCm, 4)} cm` }];

  return {
    id: "requirement",
    title: `Accuracy in flight against ${signal.name}`,
    caption: joined([
      say`Wave height and backscatter count as unknown, as they are in flight; ${seaName(sigmaZM, scales)}.`,
      retrackers.length > 0
        ? `No processing beats the bound. Thin lines are the retrackers’ predicted noise${sar3Limit(retrackers)}.`
        : "These are bounds: a real retracker needs more signal.",
      !!scenario.instrument.correlatedPulses &&
        "The bound of a train uses the phase between its pulses, and no processing that flies comes near it.",
      spots.length > 0 && `A ring marks the least ${signal.name} that meets the requirement.`,
    ]),
    panels: [
      {
        x: signal.axis,
        y: { label: `Range error${suffix}, rms (cm)`, scale: "log" },
        series,
        guides: [{ axis: "x", value: signal.of(q0Db), label: "Operating point" }, ...required],
        spots,
        emptyText: "The samples cannot identify the delay.",
      },
    ],
    legend: layersLegend([layer], retrackers),
  };
}

export function requirementTable(current: Computed, { ways }: RequirementCurves, scales: Scales = {}): Table {
  const { scenario, result } = current;
  const signal = signalScale(scenario, scales);
  const { suffix, perMeasurement } = spanOf(scenario);
  return {
    title: "Margins at the operating point",
    ...tabulate<Way>(
      ways,
      [
        { heading: "Waveform", words: true, cell: (way) => result.waveforms[way.waveformIndex].label },
        { heading: "With", words: true, cell: ({ retracker }) => retracker ?? "bound" },
        {
          heading: `Error${suffix}`,
          unit: "cm",
          explanation: "The rms range error at the operating point, with wave height and backscatter unknown",
          cell: ({ operatingCm }) => formatSignificant(operatingCm * perMeasurement),
        },
        {
          heading: "Needs",
          unit: signal.unit,
          explanation: `The least ${signal.name} that meets the requirement; ∞ if no signal does`,
          cell: ({ neededQ0Db }) => (neededQ0Db === null ? "∞" : signal.text(signal.of(neededQ0Db))),
        },
        {
          heading: "Margin",
          unit: "dB",
          explanation: "How much signal there is to spare, or lacking if negative",
          cell: ({ neededQ0Db }) =>
            formatSigned(neededQ0Db === null ? null : result.operatingPoint.q0Db - neededQ0Db, 1),
        },
        { heading: "Met", words: true, cell: ({ isMet }) => (isMet ? strong("yes") : "no") },
      ],
      ({ waveformIndex }) => ({ waveformIndex }),
    ),
  };
}
