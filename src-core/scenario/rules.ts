/** What ties fields together. These run once each field is right by itself. */
import type { InputProblem } from "../text/input-error.ts";
import { cellNs } from "./units.ts";
import { formatShort, quote } from "../text/format.ts";
import { axisAndLevelProblems, firstRepeat, rowCount, tooManyRows } from "./axis-rules.ts";
import { IMPORT_EXTENT, isWithin, MAX_RESULT_ROWS, RECEIVER_BAND } from "./limits.ts";
import { under, type Path } from "../fields/problems.ts";
import type { Instrument, Project, Scenario, Waveform } from "./types.ts";

const unless = (holds: boolean, path: Path, message: string): InputProblem[] =>
  holds ? [] : [{ path, message }];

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

type Column = [name: string, values: number[]];

const lengthProblems = ([xName, xs]: Column, [yName, ys]: Column): InputProblem[] =>
  unless(
    xs.length === ys.length,
    [yName],
    `The length of this list is ${ys.length} and that of ${xName} is ${xs.length}: they must be equal.`,
  );

/** `extent` is how far the table reaches, in units of `reference`; it matters only if the table is not rescaled. */
function tableProblems(x: Column, y: Column, extent: number | null, reference: string): InputProblem[] {
  const [xName, xs] = x;
  const fall = xs.findIndex((value, i) => i > 0 && value <= xs[i - 1]);
  if (fall >= 0) {
    const message = `${formatShort(xs[fall])} follows ${formatShort(xs[fall - 1])}: the values must ascend.`;
    return [{ path: [xName, fall], message }];
  }
  return [
    ...lengthProblems(x, y),
    ...unless(
      y[1].some((value) => value !== 0),
      [y[0]],
      "Every value is 0, so the waveform has no energy.",
    ),
    ...unless(
      extent === null || isWithin(extent, IMPORT_EXTENT),
      [xName],
      `Kept as it is, the table spans ${formatShort(extent, 3)} times ${reference}: it must span ` +
        `${IMPORT_EXTENT.min} to ${IMPORT_EXTENT.max} times that. Check its unit, or scale it to the band.`,
    ),
  ];
}

function waveformProblems(waveform: Waveform, instrument: Instrument): InputProblem[] {
  if (waveform.kind === "importedChip") {
    const { timeNs, amplitude, scaling } = waveform;
    const cells = (timeNs[timeNs.length - 1] - timeNs[0]) / cellNs(instrument);
    return tableProblems(
      ["timeNs", timeNs],
      ["amplitude", amplitude],
      scaling === "asIs" ? cells : null,
      "1/W",
    );
  }
  if (waveform.kind === "importedSpectrum") {
    const { frequencyMHz, power, scaling } = waveform;
    const bands = frequencyMHz[frequencyMHz.length - 1] / instrument.bandwidthMHz;
    return tableProblems(
      ["frequencyMHz", frequencyMHz],
      ["power", power],
      scaling === "asIs" ? bands : null,
      "W",
    );
  }
  return [];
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
    ...waveforms.flatMap((waveform, i) => under(["waveforms", i], waveformProblems(waveform, instrument))),
    ...unless(
      unknowns.includes("delay"),
      ["unknowns"],
      'The delay is always unknown: add "delay" to the list.',
    ),
    ...under(["unknowns"], repeatProblems(unknowns)),
    ...under(["retrackers"], repeatProblems(scenario.retrackers)),
    ...linkBudgetProblems(scenario),
    ...under(
      ["measuredNoise"],
      noise ? lengthProblems(["swhM", noise.swhM], ["rangeStdCm", noise.rangeStdCm]) : [],
    ),
    ...unless(
      !retracking || retracking.firstGate < retracking.lastGate,
      ["retracking", "lastGate"],
      `${retracking?.lastGate} is not allowed: it must be above the first gate, ${retracking?.firstGate}.`,
    ),
  ];
}

export function projectProblems({ scenarios }: Project): InputProblem[] {
  const problems = [
    ...under(["scenarios"], idProblems(scenarios, "scenario")),
    ...scenarios.flatMap((scenario, i) => under(["scenarios", i], scenarioProblems(scenario))),
  ];
  if (problems.length > 0) return problems;
  const rows = scenarios.reduce((sum, scenario) => sum + rowCount(scenario), 0);
  const message = `Together the waveforms, seas (sigmaZM) and levels (q0Db) make ${tooManyRows(rows)}`;
  return unless(rows <= MAX_RESULT_ROWS, ["scenarios"], message);
}
