/** What the results rest on. */
import { groups } from "d3-array";
import { list, plainText, say, strong, symbols, type Message } from "../presentation/message.ts";
import { bullets, heading, type Block } from "../presentation/block.ts";
import { assumptionsKept, departures } from "../scenario/preset-changes.ts";
import type { Instrument, Scenario } from "../scenario/types.ts";
import { presetOf } from "../scenario/presets.ts";
import { formatList } from "../text/format.ts";
import { scenarioName } from "../scenario/name.ts";

function pulseAssumptions({ instrument, sea }: Scenario): string[] {
  if (!instrument.correlatedPulses) return ["The pulses are taken as independent."];
  const speed =
    sea.verticalSpeedMps === undefined ? "is that of a wind sea of its height, and counts" : "counts";
  return [
    `The pulses are correlated through the satellite’s motion and the sea’s, whose vertical speed ${speed} as known. The sea has no swell.`,
    "The bound is that of a long, unbroken train. For bursts of 64 pulses it is within 4% of the exact one on 2 m waves, and within 11% on 0.5 m.",
  ];
}

function receiverAssumption({ receiverBandwidthMHz, receiverWindow }: Instrument): string {
  if (receiverWindow === "hamming")
    return "The receiver tapers the allotted band with a Hamming window, and passes nothing outside it.";
  return receiverBandwidthMHz === undefined
    ? "The receiver passes all of the signal, including what lies outside the allotted band."
    : "The receiver is an ideal filter with vertical edges.";
}

function modelAssumptions({ instrument, unknowns = [], heldEqual, waveforms }: Scenario): string[] {
  const known = [
    ...(unknowns.includes("swh") ? [] : ["the wave height"]),
    ...(unknowns.includes("sigma0") ? [] : ["the backscatter"]),
    "the antenna’s pointing",
    "the noise level",
  ];
  const equal =
    heldEqual === "peakPower" ? "peak power, so each loses its peak factor in signal level" : "energy";
  return [
    "The sea’s elevations are Gaussian, and the errors are random ones: no bias from the sea state, the atmosphere or the orbit is included.",
    `The bound takes ${formatList(known)} as known.`,
    ...(waveforms.length > 1 ? [`All waveforms have the same ${equal}.`] : []),
    receiverAssumption(instrument),
  ];
}

function presetAssumptions(scenario: Scenario): Message[] {
  const preset = presetOf(scenario);
  if (!preset) return [];
  const changed = departures(scenario, preset);
  return [
    say`The instrument is based on the preset ${strong(preset.name)}. Source: ${preset.source}`,
    ...(changed.length > 0 ? [symbols(`Changed from the preset: ${formatList(changed)}.`)] : []),
    ...assumptionsKept(preset, scenario).map(symbols),
  ];
}

/** Each assumption once. One that does not hold for every scenario names those for which it does. */
function merged(scenarios: Scenario[], assumptionsOf: (scenario: Scenario) => Message[]): Block[] {
  const all = scenarios.flatMap((scenario) =>
    assumptionsOf(scenario).map((message) => ({ message, scenario })),
  );
  return bullets(
    groups(all, ({ message }) => plainText(message)).map(([, same]) => {
      const owners = list(same.map(({ scenario }) => scenarioName(scenario)));
      return say`${same.length < scenarios.length && say`${strong([owners, ":"])} `}${same[0].message}`;
    }),
  );
}

export function assumptionsPart(scenarios: Scenario[]): Block[] {
  const ofPresets = merged(scenarios, presetAssumptions);
  return [
    heading("Assumptions", 2),
    ...merged(scenarios, (scenario) => [...pulseAssumptions(scenario), ...modelAssumptions(scenario)]),
    ...(ofPresets.length > 0 ? [heading("From the preset"), ...ofPresets] : []),
  ];
}
