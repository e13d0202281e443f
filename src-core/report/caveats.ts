/** The warnings and assumptions of a scenario. */
import { say, strong, symbols } from "../presentation/message.ts";
import { bullets, heading, warningBlocks, type Block } from "../presentation/block.ts";
import { assumptionsKept, departures } from "../scenario/preset-changes.ts";
import type { Scenario } from "../scenario/types.ts";
import { presetOf } from "../scenario/presets.ts";
import { formatList } from "../text/format.ts";
import type { Reported } from "./compute.ts";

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
    "The pulses are independent, the sea’s elevations are Gaussian, and the errors are random ones: no bias from the sea state, the atmosphere or the orbit is included.",
    `The bound takes ${formatList(known)} as known.`,
    ...(waveforms.length > 1 ? [`All waveforms have the same ${equal}.`] : []),
    ...(instrument.receiverBandwidthMHz === undefined
      ? ["The receiver passes all of the signal, including what lies outside the allotted band."]
      : ["The receiver is an ideal filter with vertical edges."]),
  ];
}

function presetBlocks(scenario: Scenario): Block[] {
  const preset = presetOf(scenario);
  if (!preset) return [];
  const changed = departures(scenario, preset);
  const kept = assumptionsKept(preset, scenario);
  const change = changed.length > 0 && ` Changed here: ${formatList(changed)}.`;
  return [
    {
      role: "lead-in",
      message: say`The instrument is based on the preset ${strong(preset.name)}.${change && symbols(change)}
        Source: ${preset.source}${kept.length > 0 && " Assumed with the preset:"}`,
    },
    ...bullets(kept.map(symbols)),
  ];
}

export const caveatsPart = ({ scenario, result }: Reported): Block[] => [
  heading(result.warnings.length > 0 ? "Warnings and assumptions" : "Assumptions"),
  ...warningBlocks(result.warnings),
  ...bullets(modelAssumptions(scenario)),
  ...presetBlocks(scenario),
];
