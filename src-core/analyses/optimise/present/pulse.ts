/** The pulse to send, in words and figures. */
import { LEAST_PULSE_SHARE } from "../../../constants.ts";
import { thinned } from "../../../numerics/lists.ts";
import type { Figure, Panel, Point, Series } from "../../../presentation/figure/types.ts";
import { joined, name, quantity, say, type Message, type Warning } from "../../../presentation/message.ts";
import { allowedShare, type FoundWaveform } from "../../../scenario/optimum.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { cellNs } from "../../../scenario/units.ts";
import { formatCount, formatPercent, formatShort } from "../../../text/format.ts";
import { waveformLabel } from "../../../waveforms/labels.ts";
import { cm, gapDb } from "../../compare/compute/verdict/phrases.ts";
import { db } from "../../compare/names.ts";
import { listedIn } from "../compute/listed.ts";
import type { Lobe, PulseDesign, SentPulse } from "../compute/types.ts";
import { foundSeries, spectrumPanel, spectrumPoints } from "./spectrum.ts";

const LAW_POINTS = 400;
const SIDELOBE_FLOOR_DB = -60;
const SWEEP_CAPTION =
  "The chirp dwells at each frequency in proportion to the power wanted there. The spectrum is that of its samples.";
const LOBES_CAPTION =
  "The compressed pulse is the matched filter’s output without Doppler shift; far out, the highest sidelobe in each stretch is drawn.";

/** How long the sweep is outside the band at each end. */
function outsideUs({ instrument }: Scenario, { law: { times, frequencies } }: PulseDesign["chirp"]): number {
  const leaves = frequencies.findIndex((frequency) => frequency >= 1 / 2);
  return leaves < 0 ? 0 : (times[times.length - 1] - times[leaves]) / instrument.bandwidthMHz;
}

export function pulseText(scenario: Scenario, { facts, design }: SentPulse): Message {
  const {
    lengthUs,
    sampleRateMHz,
    samples,
    rangeStdCm,
    spectrumRangeStdCm,
    gainDb,
    outOfBandShare,
    overMaskDb,
    peakSidelobeDb,
  } = facts;
  const first = name(waveformLabel(listedIn(scenario)[0]));
  const gain =
    gainDb !== null &&
    (gainDb >= 0
      ? say`, and it gains ${gapDb(gainDb)} over ${first}`
      : say`, and it loses ${gapDb(-gainDb)} to ${first}`);
  const endsUs = outsideUs(scenario, design.chirp);
  return joined([
    say`A constant-envelope chirp of ${quantity(formatShort(lengthUs, 4), "µs")}, in ${formatCount(samples)} samples at
      ${quantity(formatShort(sampleRateMHz, 6), "MHz")}.`,
    rangeStdCm !== null &&
      spectrumRangeStdCm !== null &&
      say`Its own range bound is ${cm(rangeStdCm)}, against ${cm(spectrumRangeStdCm)} for the spectrum found${gain}.`,
    say`It has ${formatPercent(outOfBandShare, outOfBandShare < 0.001 ? 3 : 2)} of its power outside the
      band${overMaskDb !== null && overMaskDb <= 0 && ", and stays under the mask"}.`,
    endsUs > 0 &&
      say`It sweeps outside in its first and last ${quantity(formatShort(endsUs, 2), "µs")}, which the amplifier must send in full.`,
    peakSidelobeDb !== null && say`Its highest sidelobe is at ${db(peakSidelobeDb)}.`,
  ]);
}

export function pulseWarnings(scenario: Scenario, { facts, design: { overMask } }: SentPulse): Warning[] {
  const allowed = allowedShare(scenario);
  const misses = [
    facts.outOfBandShare > Math.max(allowed, LEAST_PULSE_SHARE) &&
      say`it has ${formatPercent(facts.outOfBandShare, 2)} of its power outside the band`,
    overMask &&
      overMask.excessDb > 0 &&
      say`it is ${gapDb(overMask.excessDb)} above the mask at ${quantity(formatShort(overMask.frequency * scenario.instrument.bandwidthMHz, 4), "MHz")}`,
  ];
  const budgetUs = scenario.linkBudget?.pulseLengthUs;
  const messages = {
    "pulse-breaks-limits":
      !facts.keepsLimits &&
      say`No chirp of this length was found that keeps to the limits. This is the nearest, and ${joined(misses, ", and ")}. A pulse
        that starts and ends abruptly has skirts and ripple: lengthen it, or ease the limits.`,
    "pulse-leaves-band":
      facts.keepsLimits &&
      facts.outOfBandShare > allowed &&
      say`No pulse that ends keeps all its power inside a band, so this one is made to leave at most
        ${formatPercent(LEAST_PULSE_SHARE, 2)} outside, not the ${formatShort(100 * allowed)}% that was asked for.`,
    "pulse-length-differs":
      budgetUs !== undefined &&
      Math.abs(facts.lengthUs / budgetUs - 1) > 0.01 &&
      say`The bound is for the energy of the link budget’s ${quantity(formatShort(budgetUs, 4), "µs")} pulse. This one needs
        ${formatShort(budgetUs / facts.lengthUs, 3)} times the peak power to send as much.`,
  };
  return Object.entries(messages).flatMap(([code, message]) => (message ? [{ code, message }] : []));
}

const ownSeries = (points: Point[]): Series => ({
  label: "Pulse",
  mark: "line",
  waveformIndex: null,
  points,
});

function lawPanel({ instrument: { bandwidthMHz } }: Scenario, { design: { chirp } }: SentPulse): Panel {
  const later = thinned(
    chirp.law.times.map((time, i) => ({
      x: time / bandwidthMHz,
      y: chirp.law.frequencies[i] * bandwidthMHz,
    })),
    LAW_POINTS,
  );
  const middleUs = later[later.length - 1].x;
  const points = [
    ...later.map(({ x, y }) => ({ x: middleUs - x, y: -y })).reverse(),
    ...later.slice(1).map(({ x, y }) => ({ x: middleUs + x, y })),
  ];
  return {
    title: "Frequency law",
    x: { label: "Time (µs)", min: -0.04 * middleUs, max: 2.04 * middleUs },
    y: { label: "Frequency (MHz)" },
    series: [ownSeries(points)],
    guides: [-1, 1].map((side) => ({ axis: "y", value: (side * bandwidthMHz) / 2, label: "" })),
  };
}

export function pulseFigure(scenario: Scenario, found: FoundWaveform, pulse: SentPulse): Figure {
  const { bandwidthMHz } = scenario.instrument;
  const { spectrum, sidelobes } = pulse.design;
  const own = spectrumPoints(
    spectrum.frequencies.map((frequency) => frequency * bandwidthMHz),
    spectrum.powers,
  );
  const lobes = (some: Lobe[], floorDb: number) => [
    ownSeries(
      some.map(({ cells, db }) => ({
        x: cells * cellNs(scenario.instrument),
        y: Math.max(db, floorDb - 20),
      })),
    ),
  ];
  return {
    id: "pulse",
    title: "The pulse to send",
    caption: `${SWEEP_CAPTION} ${LOBES_CAPTION}`,
    panels: [
      lawPanel(scenario, pulse),
      {
        title: "Spectrum",
        ...spectrumPanel(scenario, [foundSeries(scenario, found), ownSeries(own)], own[own.length - 1].x),
      },
      {
        title: "Compressed pulse",
        x: { label: "Delay (ns)" },
        y: { label: "Level (dB)", min: SIDELOBE_FLOOR_DB, max: 0 },
        series: lobes(sidelobes.near, SIDELOBE_FLOOR_DB),
      },
      {
        title: "Far sidelobes",
        x: { label: "Delay (ns)", scale: "log", group: "far" },
        y: { label: "Level (dB)", group: "far" },
        series: lobes(sidelobes.far, 2 * SIDELOBE_FLOOR_DB),
      },
    ],
  };
}

/** The same as two figures, for a page. */
export const inHalves = ({ panels, ...figure }: Figure): Figure[] => [
  { ...figure, caption: SWEEP_CAPTION, panels: panels.slice(0, 2) },
  { id: "pulse-sidelobes", title: "Its sidelobes", caption: LOBES_CAPTION, panels: panels.slice(2) },
];
