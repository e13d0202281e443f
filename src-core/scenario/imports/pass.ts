/** From the Level-2 files of a satellite's passes to measured noise, screened by each file's own flags. */
import { group, sum } from "d3-array";
import { companionOf, flagFor, missionOf, NOT_SET, type Topic, wordsOf } from "../../text/arrays/products.ts";
import {
  type ArrayFile,
  findVariable,
  listVariables,
  sizeOf,
  textIn,
  valuesOf,
  type Variable,
} from "../../text/arrays/variable.ts";
import { formatCount, formatList } from "../../text/format.ts";
import { InputError } from "../../text/input-error.ts";
import { tidy, unitFactor, unitInName } from "../../text/tables/header-unit.ts";
import { MEASURED_NOISE } from "../fields/estimation.ts";
import { MAX_NAME_LENGTH, MAX_NOTES_LENGTH } from "../limits.ts";
import type { MeasuredNoise, Retracker } from "../types.ts";
import { HIGHEST_SWH_M, type LengthUnit, refuseManyRecords } from "./noise.ts";
import { noiseCandidates, type Processing, processingsOf, retrackerOf } from "./processings.ts";

export type VariablePair = [swh: string, noise: string];

export interface PassChoices {
  /** Default: the file's standard processing. */
  variables?: VariablePair;
  /** Default: as the file says. */
  units?: LengthUnit[];
}

interface Fault {
  reason: string;
  /** The variable that says so. */
  flag?: string;
}

export interface Pass {
  mission: string;
  institution: string;
  variables: VariablePair;
  /** What tells this processing from the standard one: "PLRM". */
  variant: string;
  retracker?: Retracker;
  others: VariablePair[];
  /** The same for two copies of a pass. */
  identity: string;
  records: number;
  swhM: number[];
  rangeStdCm: number[];
  /** Why each of the other records was left out. */
  faults: Fault[];
  unscreened: Topic[];
}

/** A record that several flags object to is counted under the first. */
const SCREENS: [Topic, reason: string][] = [
  ["surface", "not over the ocean"],
  ["quality", "with a bad range"],
  ["ice", "with possible ice"],
  ["rain", "with possible rain"],
];

/** A refusal that names the choice which settles it. */
const open = (choice: keyof PassChoices, message: string): InputError =>
  new InputError(message, [{ path: [choice], message }]);

const pairOf = ({ swh, noise }: Processing): VariablePair => [swh.path, noise.path];

function chosenProcessing(file: ArrayFile, wanted?: VariablePair): Processing {
  const known = wanted ? undefined : processingsOf(file).at(0);
  if (known) return known;
  const candidates = noiseCandidates(file);
  if (!wanted) {
    throw open(
      "variables",
      "No wave height with its range noise was found by name, as a Level-2 file has them. " +
        `The candidates are: ${listVariables(candidates)}.`,
    );
  }
  const [swh, noise] = wanted.map((path) => findVariable(file, path, candidates));
  if (swh === noise) throw new InputError("Wave height and range noise need a variable each.");
  if (sizeOf(swh.shape) === sizeOf(noise.shape) && !swh.isComplex && !noise.isComplex) return { swh, noise };
  throw new InputError(
    `${listVariables([swh, noise])} do not have one real value each for the same records.`,
  );
}

function lengthsIn(variable: Variable, given: LengthUnit | undefined, unit: LengthUnit): Float64Array {
  const own = given ?? unitInName(textIn(variable, "units"), "length")?.spellings[0];
  if (!own) throw open("units", `${variable.path} has no unit of length.`);
  const factor = unitFactor(own, unit);
  return valuesOf(variable).map((value) => tidy(value * factor));
}

function variantOf(noise: Variable, retracker?: Retracker): string {
  const own = wordsOf(noise).filter((word) => /^(?:plrm|mle\d|nr|adaptive)$/.test(word));
  const band = wordsOf(noise)
    .filter((word) => /^[cs]$/.test(word))
    .map((word) => `${word.toUpperCase()} band`);
  return [...(retracker === "sar3" ? ["SAR"] : []), ...own.map((word) => word.toUpperCase()), ...band].join(
    " ",
  );
}

/** For the user to choose from. */
export const namedProcessings = (file: ArrayFile): { name: string; variables: VariablePair }[] =>
  processingsOf(file).map((processing) => ({
    name:
      variantOf(processing.noise, retrackerOf(file, processing.noise)) ||
      (retrackerOf(file, processing.noise) ? "Standard" : processing.noise.path),
    variables: pairOf(processing),
  }));

export function readPass(file: ArrayFile, choices: PassChoices = {}): Pass {
  const chosen = chosenProcessing(file, choices.variables);
  const { swh, noise } = chosen;
  const heights = lengthsIn(swh, choices.units?.[0], "m");
  const noises = lengthsIn(noise, choices.units?.[1], "cm");
  const records = heights.length;
  const screens = SCREENS.map(([topic, reason]) => ({
    topic,
    reason,
    flag: flagFor(file, noise, topic, ({ shape }) => sizeOf(shape) === records),
  }));

  function faultOf(record: number): Fault | null {
    for (const { topic, reason, flag } of screens) {
      const fault = flag?.faults[record];
      if (fault)
        return {
          reason: fault === NOT_SET ? `whose ${topic} flag is not set` : reason,
          flag: flag.variable.path,
        };
    }
    const [swhM, noiseCm] = [heights[record], noises[record]];
    if (isNaN(swhM + noiseCm)) return { reason: "with a fill value" };
    const isPossible =
      swhM >= 0 && swhM <= HIGHEST_SWH_M && noiseCm > 0 && noiseCm <= MEASURED_NOISE.rangeStdCm.max;
    return isPossible ? null : { reason: "with an impossible value" };
  }

  const faults = Array.from(heights, (_, record) => faultOf(record));
  const kept = (values: Float64Array): number[] => Array.from(values).filter((_, record) => !faults[record]);
  const time = companionOf(file, noise, /^time/, records);
  const retracker = retrackerOf(file, noise);
  return {
    mission: missionOf(file),
    institution: textIn(file, "institution"),
    variables: pairOf(chosen),
    variant: variantOf(noise, retracker),
    retracker,
    others: processingsOf(file)
      .filter((other) => other.noise !== noise)
      .map(pairOf),
    identity: [time && valuesOf(time)[0], records, sum(heights), sum(noises)].join(),
    records,
    swhM: kept(heights),
    rangeStdCm: kept(noises),
    faults: faults.filter((fault) => fault !== null),
    unscreened: screens.filter(({ flag }) => !flag).map(({ topic }) => topic),
  };
}

export interface PooledNoise {
  noise: MeasuredNoise;
  variables: VariablePair;
  others: VariablePair[];
  /** What was taken, in one sentence. */
  taken: string;
  /** What was left out and why. */
  notes: string[];
  /** Both in a few lines, without the names of the flags. */
  brief: string;
}

/** Twin satellites, such as Sentinel-3A and 3B, carry one design. */
const designOf = ({ mission, variant, variables }: Pass): string =>
  `${mission.replace(/(?<=\d)[A-D]$/, "").replace(/[\s_]/g, "-")} ${variant} (${variables[1]})`
    .replace(/ +/g, " ")
    .trim();

function faultCounts(passes: Pass[]): (Fault & { count: string })[] {
  return [
    ...group(
      passes.flatMap(({ faults }) => faults),
      ({ reason }) => reason,
    ).values(),
  ]
    .sort((a, b) => b.length - a.length)
    .map((faults) => ({ ...faults[0], count: formatCount(faults.length) }));
}

function fileNotes(passes: Pass[], repeats: number): string[] {
  const unscreened = [...new Set(passes.flatMap((pass) => pass.unscreened))];
  return [
    ...(repeats > 0 ? [`Left out: ${formatCount(repeats)} of the files, for repeating another.`] : []),
    ...(unscreened.length > 0 ? [`There is no ${formatList(unscreened, "or")} flag to screen by.`] : []),
  ];
}

/** `fileLabel` names the series where the files name no mission. */
export function poolPasses(all: Pass[], fileLabel: string): PooledNoise {
  const designs = [...new Set(all.map(designOf))];
  if (designs.length > 1) {
    throw new InputError(
      `Only passes of one instrument and processing can be pooled, and these are ${formatList(designs)}.`,
    );
  }
  const passes = [...new Map(all.map((pass) => [pass.identity, pass])).values()];
  const [{ mission, institution, variant, variables, others, retracker }] = passes;
  const faults = faultCounts(passes);
  const further = fileNotes(passes, all.length - passes.length);
  const notes = [
    ...faults.map(({ count, reason, flag }) => `Left out: ${count} ${reason}${flag ? ` (${flag})` : ""}.`),
    ...further,
  ];
  const swhM = passes.flatMap((pass) => pass.swhM);
  if (swhM.length === 0) throw new InputError(["No record can be used.", ...notes].join(" "));
  refuseManyRecords(swhM.length);

  const count = passes.length === 1 ? "one pass" : `${formatCount(passes.length)} passes`;
  const source = `${count}${mission && ` of ${mission}`}`;
  const noise = {
    label: `${mission || fileLabel} ${variant}`.trim().slice(0, MAX_NAME_LENGTH),
    credit: `${variables[1]} in ${source}${institution && `; data by ${institution}`}.`.slice(
      0,
      MAX_NOTES_LENGTH,
    ),
    ...(retracker && { retracker }),
    swhM,
    rangeStdCm: passes.flatMap((pass) => pass.rangeStdCm),
  };
  const read = `Read ${formatCount(swhM.length)} of ${formatCount(sum(passes, ({ records }) => records))} records in ${source}`;
  const taken =
    `${read}: ` +
    `wave height from ${variables[0]} and range noise from ${variables[1]}` +
    `${retracker ? `, to be set against ${retracker}` : ""}.`;
  const leftOut =
    faults.length > 0
      ? [`Left out: ${formatList(faults.map(({ count, reason }) => `${count} ${reason}`))}.`]
      : [];
  const brief = [`${read}, from ${variables[1]}.`, ...leftOut, ...further].join(" ");
  return { noise, variables, others, taken, notes, brief };
}
