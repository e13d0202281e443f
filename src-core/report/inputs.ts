/** A scenario's inputs, and what follows from them. */
import { max, sum } from "d3-array";
import { SWH_PER_SIGMA_Z } from "../constants.ts";
import type { Axis, Scenario, Waveform } from "../scenario/types.ts";
import { axisLength, axisValue } from "../scenario/axis.ts";
import { allocatedBand } from "../scenario/bands.ts";
import { footprintRadiusM, independentPulseRateHz } from "../scenario/footprint.ts";
import { linkBudgetOf } from "../scenario/link-budget.ts";
import { operatingPointOf } from "../scenario/operating-point.ts";
import { windowOf } from "../scenario/setup.ts";
import { cellM, cellNs, echoSnrOverQ0Db } from "../scenario/units.ts";
import { extent } from "../numerics/lists.ts";
import {
  formatCount,
  formatFixed,
  formatPercent,
  formatShort,
  formatSigned,
  formatSignificant,
  withUnit,
} from "../text/format.ts";
import { WAVEFORM_KINDS } from "../waveforms/names.ts";
import { fixed, heightOf, subheading, widthOf } from "./blocks.ts";
import type { Reported } from "./compute.ts";
import { h, symbols, type Content } from "../presentation/html.ts";
import type { Block } from "./layout.ts";
import type { Numbering } from "./numbering.ts";
import { waveformName, type Table } from "./table.ts";

/** A derived value follows from the others, and was not typed in. */
type Input = [label: string, value: string, derived?: true];

const MOST_LISTED = 8;
const UNKNOWN_NAMES = { delay: "delay", swh: "SWH", sigma0: "σ0" };

const given = (value: number, unit?: string): string => withUnit(formatShort(value, 6), unit);
const ifGiven = (label: string, value: number | undefined, unit: string): Input[] =>
  value === undefined ? [] : [[label, given(value, unit)]];

function axisText(axis: Axis, unit: string, scale = 1): string {
  const text = (value: number): string => given(scale * value);
  const length = axisLength(axis);
  if (!Array.isArray(axis))
    return `${text(axis.from)} to ${text(axisValue(axis, length - 1))} ${unit}, step ${text(axis.step)}`;
  if (length <= MOST_LISTED) return `${axis.map(text).join(", ")} ${unit}`;
  return `${formatCount(length)} from ${extent(axis).map(text).join(" to ")} ${unit}`;
}

function instrumentInputs({ instrument }: Scenario): Input[] {
  const { carrierGHz, receiverBandwidthMHz } = instrument;
  const band = carrierGHz === undefined ? null : allocatedBand(carrierGHz);
  return [
    ["Altitude", given(instrument.altitudeKm, "km")],
    ["Beamwidth", given(instrument.beamwidthDeg, "°")],
    ["Bandwidth", given(instrument.bandwidthMHz, "MHz")],
    ["Pulses", formatCount(instrument.pulses)],
    ["Receiver", receiverBandwidthMHz === undefined ? "unlimited" : given(receiverBandwidthMHz, "MHz")],
    ["Mispointing", given(instrument.mispointingDeg ?? 0, "°")],
    ["Earth", instrument.earthCurvature ? "curved" : "flat"],
    ...ifGiven("Carrier", carrierGHz, band ? `GHz (${band.name})` : "GHz"),
    ...ifGiven("Pulse rate", instrument.pulseRateHz, "Hz"),
  ];
}

function samplingInputs(scenario: Scenario): Input[] {
  const { instrument } = scenario;
  const { samples, oversampling, leadingEdgeSample, delayOffsets } = windowOf(scenario.sampling);
  const { sigmaZM } = operatingPointOf(scenario);
  const rateHz = independentPulseRateHz(instrument, sigmaZM);
  const independence: Input[] =
    rateHz === null ? [] : [["Independent up to", `${formatCount(rateHz)} Hz`, true]];
  return [
    ["Samples", formatCount(samples)],
    ["Oversampling", given(oversampling)],
    ["Sample spacing", `${formatShort(cellNs(instrument) / oversampling, 4)} ns`, true],
    ["Window", `${formatSignificant((samples * cellM(instrument)) / oversampling)} m`, true],
    ["Leading edge", `sample ${leadingEdgeSample}`],
    ["Delay offsets", given(delayOffsets)],
    ["Footprint diameter", `${formatSignificant(2e-3 * footprintRadiusM(instrument, sigmaZM))} km`, true],
    ...independence,
  ];
}

function studyInputs(scenario: Scenario): Input[] {
  const { sea, unknowns = ["delay"], retrackers = [] } = scenario;
  return [
    ["Wave heights", axisText(sea.sigmaZM, "m", SWH_PER_SIGMA_Z)],
    ["Elevations σz", axisText(sea.sigmaZM, "m"), true],
    ["Backscatter σ0", given(sea.sigma0Db ?? 0, "dB")],
    ["Signal levels q0", axisText(scenario.q0Db, "dB")],
    ["Echo SNR less q0", `${formatFixed(echoSnrOverQ0Db(scenario), 2)} dB`, true],
    ["Unknowns", unknowns.map((unknown) => UNKNOWN_NAMES[unknown]).join(", ")],
    ["Held equal", scenario.heldEqual === "peakPower" ? "peak power" : "energy"],
    ["Retrackers", retrackers.join(", ") || "none"],
    ...ifGiven("Required accuracy", scenario.requiredRangeStdCm, "cm"),
  ];
}

const inputGroups = (scenario: Scenario): [title: string, inputs: Input[]][] => [
  ["Instrument", instrumentInputs(scenario)],
  ["Sampling", samplingInputs(scenario)],
  ["Sea and signal", studyInputs(scenario)],
];

/** What was typed in, as text by its label. */
export const typedInputs = (scenario: Scenario): Map<string, string> =>
  new Map(
    inputGroups(scenario).flatMap(([, inputs]) =>
      inputs.flatMap(([label, value, derived]) => (derived ? [] : [[label, value] as const])),
    ),
  );

function waveformDetails(waveform: Waveform): string[] {
  if (waveform.kind === "chirp") return [`time–bandwidth ${given(waveform.timeBandwidth)}`];
  if (waveform.kind === "rrc") return [`roll-off ${given(waveform.rollOff)}`];
  if (waveform.kind === "gmsk") return [`BT ${given(waveform.bt)}`];
  if (!("scaling" in waveform)) return [];
  const { length } = waveform.kind === "importedChip" ? waveform.timeNs : waveform.frequencyMHz;
  return [
    `${formatCount(length)} points`,
    waveform.scaling === "band" ? "scaled to the band" : "kept as it is",
  ];
}

const waveformsTable = ({ scenario, result }: Reported): Table => ({
  title: "The waveforms as sent",
  caption: `The occupied bandwidth holds 99% of the power; the allotted band is ${given(scenario.instrument.bandwidthMHz, "MHz")} wide.`,
  columns: [
    { heading: "Waveform", words: true },
    { heading: "Kind", words: true },
    { heading: "Occupied", unit: "MHz" },
    { heading: "Out of band", unit: "of the power" },
    { heading: "Peak factor", unit: "dB" },
    { heading: "Chip", unit: "ns" },
  ],
  rows: result.waveforms.map((facts, i) => ({
    cells: [
      waveformName(facts.label, i),
      [WAVEFORM_KINDS[scenario.waveforms[i].kind].name, ...waveformDetails(scenario.waveforms[i])].join(", "),
      formatSignificant(facts.occupiedBandwidthMHz, 4),
      formatPercent(facts.outOfBandShare, 2),
      formatFixed(facts.peakFactorDb, 2),
      formatSignificant(facts.chipLengthNs),
    ],
  })),
});

function linkBudgetTable(scenario: Scenario): Table | null {
  const budget = linkBudgetOf(scenario);
  if (!budget) return null;
  const offsetDb = echoSnrOverQ0Db(scenario);
  const row = (words: Content[], db: number, strong = false) => ({
    cells: [...words, formatSigned(db, 2)],
    strong,
  });
  return {
    title: "Link budget",
    caption: "The lines add up to the signal level of the operating point.",
    columns: [...["Item", "Factor", "From"].map((heading) => ({ heading, words: true })), { heading: "dB" }],
    rows: [
      ...budget.lines.map(({ label, term, input, db }) => row([label, term, input], db)),
      row([symbols("Signal level q0"), "", ""], budget.q0Db, true),
      row(
        [
          "The sea inside one range cell",
          symbols("σ0·πhc/(2Wη)"),
          symbols(`σ0 = ${given(scenario.sea.sigma0Db ?? 0, "dB")}`),
        ],
        offsetDb,
      ),
      row(["Echo SNR", "", ""], budget.q0Db + offsetDb, true),
    ],
  };
}

/** The widest of the three columns, which alone has values that wrap. */
const WIDE_COLUMN_PX = 259;

function inputsBlock(scenario: Scenario): Block {
  const groups = inputGroups(scenario);
  const columns = groups.map(([title, inputs]) => {
    const items = inputs.map(
      ([label, value]) => h`<div><dt>${symbols(label)}</dt> <dd>${symbols(value)}</dd></div>`,
    );
    return h`<div><h4>${title}</h4><dl>${items}</dl></div>`;
  });
  const rowPx = ([label, value]: Input): number =>
    heightOf(value, 11, WIDE_COLUMN_PX - 10 - widthOf(label, 11)) + 5;
  return fixed(
    h`<div class="inputs">${columns}</div>`,
    19 + (max(groups, ([, inputs]) => sum(inputs, rowPx)) ?? 0),
  );
}

export function inputsPart(reported: Reported, numbering: Numbering): Block[] {
  const tables = [waveformsTable(reported), linkBudgetTable(reported.scenario)];
  return [
    subheading("Inputs"),
    inputsBlock(reported.scenario),
    ...tables.flatMap((table) => (table ? numbering.table(table) : [])),
  ];
}
