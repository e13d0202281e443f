/** Warnings about the window and the rate at which it is sampled. */
import { quantity, say, type Message } from "../../../../presentation/message.ts";
import { SAMPLING } from "../../../../scenario/fields/instrument.ts";
import { windowOf } from "../../../../scenario/setup.ts";
import { cellM, cellNs } from "../../../../scenario/units.ts";
import { formatCount, formatShort } from "../../../../text/format.ts";
import { names } from "../verdict/phrases.ts";
import { extent } from "../../../../numerics/lists.ts";
import {
  cutsEdge,
  neededReach,
  SLACK_CELLS,
  windowCm,
  windowReach,
} from "../../../../scenario/window-reach.ts";
import type { Case, Check } from "./check.ts";
import { placesOf, rowsWhere, seasOf } from "./affected.ts";

function reachAdvice({ scenario }: Case, neededCells: number): Message {
  const { samples, oversampling } = windowOf(scenario.sampling);
  const side = Math.ceil((neededCells - SLACK_CELLS) * oversampling);
  const [edge, enough] = [formatCount(side), formatCount(2 * side + 1)];
  if (2 * side + 1 > SAMPLING.samples.max) {
    return say`That would take ${enough} samples at this rate, so lower the oversampling or leave that case
      out.`;
  }
  if (scenario.sampling.leadingEdgeSample === undefined) return say`Use at least ${enough} samples.`;
  return samples > 2 * side
    ? say`Put the leading edge at least ${edge} samples from either end.`
    : say`Use at least ${enough} samples, with the leading edge at least ${edge} from either end.`;
}

const cutSeas = ({ scenario, results }: Case) =>
  results.map(({ sea }) => sea).filter(({ sigmaZM }) => cutsEdge(scenario, sigmaZM));

export const windowCutsEdge: Check = (checked) => {
  const seas = cutSeas(checked);
  if (seas.length === 0) return null;
  const { scenario } = checked;
  const needed = neededReach(scenario, extent(seas.map(({ sigmaZM }) => sigmaZM))[1]);
  const metres = (cells: number): Message =>
    quantity(formatShort(cells * cellM(scenario.instrument), 3), "m");
  return say`The window cuts the echo's leading edge ${seasOf(seas)}, so results there show the window as
    much as the waveform. It reaches ${metres(windowReach(scenario))} to one side of the edge and needs
    ${metres(needed)}. ${reachAdvice(checked, needed)}`;
};

export const windowCutsPulse: Check = (checked) => {
  const { scenario, facts } = checked;
  const cells = (chipLengthNs: number | null): number => (chipLengthNs ?? 0) / cellNs(scenario.instrument);
  const cut = facts.filter(({ chipLengthNs }) => cells(chipLengthNs) > windowReach(scenario));
  if (cut.length === 0 || cutSeas(checked).length > 0) return null;
  const longest = extent(cut.map(({ chipLengthNs }) => cells(chipLengthNs)))[1];
  return say`The window reaches less than one chip of ${names(cut)} to one side of the leading edge, so it
    cuts the echo's rise even on a calm sea. ${reachAdvice(checked, longest)}`;
};

export const undersampled: Check = ({ scenario }) =>
  scenario.sampling.oversampling < 1
    ? say`The echo is sampled at less than its bandwidth (oversampling
        ${formatShort(scenario.sampling.oversampling, 6)}). The bound then swings with where the leading
        edge falls between two samples, and its mean depends on the number of delay offsets. Use an
        oversampling of 1 or more.`
    : null;

export const boundExceedsWindow: Check = (checked) => {
  // The rms error of always answering with the window's middle.
  const guessCm = windowCm(checked.scenario) / Math.sqrt(12);
  const rows = rowsWhere(checked, ({ rangeStdCm }) => (rangeStdCm ?? 0) > guessCm);
  if (rows.length === 0) return null;
  return say`The range bound exceeds ${quantity(formatShort(guessCm / 100, 2), "m")}, the error of a blind
    guess within the window, ${placesOf(checked, rows)}. Such a bound says only that the echo cannot be
    tracked. Raise the signal level or the number of pulses.`;
};
