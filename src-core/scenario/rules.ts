/** What ties fields together. These run once each field is right by itself. */
import { isWithin } from "../fields/limit.ts";
import type { InputProblem } from "../text/input-error.ts";
import { WAVEFORM_KINDS } from "../waveforms/kinds.ts";
import { formatShort, quote } from "../text/format.ts";
import {
  axisAndLevelProblems,
  firstRepeat,
  rowCount,
  tooManyRows,
  tradeStudyProblems,
} from "./axis-rules.ts";
import { MAX_RESULT_ROWS, RECEIVER_BAND } from "./limits.ts";
import { lengthProblems, under, unless } from "../fields/problems.ts";
import { maskProblems } from "./optimum.ts";
import { measurementRateHz } from "./timing.ts";
import { trainProblems } from "./train-rules.ts";
import type { Instrument, Project, Scenario, MeasuredNoise } from "./types.ts";

function instrumentProblems(instrument: Instrument): InputProblem[] {
  const { beamwidthDeg, bandwidthMHz, mispointingDeg = 0, receiverBandwidthMHz = bandwidthMHz } = instrument;
  const { min, max } = RECEIVER_BAND;
  return [
    ...unless(
      mispointingDeg <= beamwidthDeg,
      ["mispointingDeg"],
      `${formatShort(mispointingDeg)}° is not allowed: it must be at most one beamwidth, ${formatShort(beamwidthDeg)}°.`,
    ),
    ...unless(
      isWithin(Number((receiverBandwidthMHz / bandwidthMHz).toPrecision(12)), RECEIVER_BAND),
      ["receiverBandwidthMHz"],
      `${formatShort(receiverBandwidthMHz)} MHz is not allowed: it must be ${min} to ${max} times the bandwidth, ` +
        `${formatShort(min * bandwidthMHz)} to ${formatShort(max * bandwidthMHz)} MHz.`,
    ),
  ];
}

function idProblems(items: { id: string }[], item: string): InputProblem[] {
  const index = firstRepeat(items.map(({ id }) => id));
  if (index < 0) return [];
  return [
    {
      path: [index, "id"],
      message: `${quote(items[index].id)} is a duplicate: each ${item} needs an id of its own.`,
    },
  ];
}

function repeatProblems(words: string[] = []): InputProblem[] {
  const index = firstRepeat(words);
  return index < 0 ? [] : [{ path: [index], message: `${quote(words[index])} is listed twice.` }];
}

function linkBudgetProblems({ linkBudget, instrument, operatingPoint }: Scenario): InputProblem[] {
  if (!linkBudget) return [];
  return [
    ...unless(
      instrument.carrierGHz !== undefined,
      ["instrument", "carrierGHz"],
      "The link budget needs the carrier frequency.",
    ),
    ...unless(
      operatingPoint?.q0Db === undefined,
      ["operatingPoint", "q0Db"],
      "The link budget sets the operating q0, so it cannot be given here too. Remove this or linkBudget.",
    ),
  ];
}

function requirementProblems({
  instrument,
  requiredRangeStdCm,
  requiredRangeStd1HzCm,
}: Scenario): InputProblem[] {
  if (requiredRangeStd1HzCm === undefined) return [];
  return [
    ...unless(
      requiredRangeStdCm === undefined,
      [],
      "The requirement is given twice. Remove this or requiredRangeStdCm.",
    ),
    ...unless(
      measurementRateHz(instrument) !== undefined,
      [],
      "A requirement over one second needs the measurement rate (measurementRateHz).",
    ),
  ];
}

const noiseProblems = ({ swhM, rangeStdCm }: MeasuredNoise): InputProblem[] =>
  lengthProblems(["swhM", swhM], ["rangeStdCm", rangeStdCm]);

export function scenarioProblems(scenario: Scenario): InputProblem[] {
  const { instrument, waveforms, unknowns = ["delay"], measuredNoise: noise, retracking } = scenario;
  const { samples, leadingEdgeSample = 0 } = scenario.sampling;
  return [
    ...under(["instrument"], instrumentProblems(instrument)),
    ...unless(
      leadingEdgeSample < samples,
      ["sampling", "leadingEdgeSample"],
      `${leadingEdgeSample} is outside the window: with ${samples} samples it must be from 0 to ${samples - 1}.`,
    ),
    ...axisAndLevelProblems(scenario),
    ...under(["waveforms"], idProblems(waveforms, "waveform")),
    ...waveforms.flatMap((waveform, i) =>
      under(
        ["waveforms", i],
        WAVEFORM_KINDS[waveform.kind].problems?.(waveform, instrument.bandwidthMHz) ?? [],
      ),
    ),
    ...unless(
      unknowns.includes("delay"),
      ["unknowns"],
      'The delay is always unknown: add "delay" to the list.',
    ),
    ...under(["unknowns"], repeatProblems(unknowns)),
    ...under(["retrackers"], repeatProblems(scenario.retrackers)),
    ...linkBudgetProblems(scenario),
    ...trainProblems(scenario),
    ...maskProblems(scenario),
    ...under(["requiredRangeStd1HzCm"], requirementProblems(scenario)),
    ...(scenario.tradeStudies ?? []).flatMap((study, i) =>
      under(["tradeStudies", i], tradeStudyProblems(study)),
    ),
    ...under(["overlays"], repeatProblems(scenario.overlays)),
    ...under(["measuredNoise"], noise ? noiseProblems(noise) : []),
    ...(scenario.moreMeasuredNoise ?? []).flatMap((more, i) =>
      under(["moreMeasuredNoise", i], noiseProblems(more)),
    ),
    ...unless(
      !retracking || retracking.firstGate < retracking.lastGate,
      ["retracking", "lastGate"],
      `${retracking?.lastGate} is not allowed: it must be above the first gate, ${retracking?.firstGate}.`,
    ),
  ];
}

const overlayProblems = ({ id: own, overlays = [] }: Scenario, all: Scenario[]): InputProblem[] =>
  overlays.flatMap((id, i) =>
    unless(
      id !== own && all.some((other) => other.id === id),
      ["overlays", i],
      `${quote(id)} is not allowed: it must be the id of another scenario of this project.`,
    ),
  );

export function projectProblems({ scenarios }: Project): InputProblem[] {
  const problems = [
    ...under(["scenarios"], idProblems(scenarios, "scenario")),
    ...scenarios.flatMap((scenario, i) =>
      under(["scenarios", i], [...scenarioProblems(scenario), ...overlayProblems(scenario, scenarios)]),
    ),
  ];
  if (problems.length > 0) return problems;
  const rows = scenarios.reduce((sum, scenario) => sum + rowCount(scenario), 0);
  const message = `Together the waveforms, seas (sigmaZM) and levels (q0Db) make ${tooManyRows(rows)}`;
  return unless(rows <= MAX_RESULT_ROWS, ["scenarios"], message);
}
