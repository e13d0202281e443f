/** A field of a scenario is named by its keys, joined with dots: "instrument.altitudeKm". */
import type { InputProblem } from "../../src-core/text/input-error.ts";
import type { LIMITS } from "../../src-core/scenario/limits.ts";
import type { Instrument, LinkBudget, Sampling, Scenario } from "../../src-core/scenario/types.ts";
import type { Entry } from "../state/draft.ts";

export type LimitName = keyof typeof LIMITS;

export type NumberPath =
  | `instrument.${keyof Instrument & LimitName}`
  | `sampling.${keyof Sampling}`
  | `linkBudget.${keyof LinkBudget}`
  | `waveforms.${number}.${LimitName}`
  | "sea.sigma0Db"
  | "requiredRangeStdCm";

type Fields = Record<string, unknown>;

function holderOf(scenario: Scenario, path: string): [Fields | undefined, string] {
  const keys = path.split(".");
  const holder = keys
    .slice(0, -1)
    .reduce<unknown>((value, key) => (value as Fields | undefined)?.[key], scenario);
  return [holder as Fields | undefined, keys[keys.length - 1]];
}

export function valueAt(scenario: Scenario, path: string): unknown {
  const [holder, key] = holderOf(scenario, path);
  return holder?.[key];
}

export function setAt(scenario: Scenario, path: string, value: unknown): void {
  const [holder, key] = holderOf(scenario, path);
  if (holder) holder[key] = value;
}

const isUnder = (problem: InputProblem, path: string): boolean =>
  `${problem.path.join(".")}.`.startsWith(`${path}.`);

/** The editor's sections and the fields that each holds. The first match counts. */
const PLACES = [
  ["Antenna and receiver", "instrument.mispointingDeg", "instrument.receiverBandwidthMHz"],
  ["Link budget", "linkBudget", "instrument.carrierGHz", "instrument.pulseRateHz"],
  ["Instrument", "instrument"],
  ["Waveforms", "waveforms"],
  ["Sea", "sea"],
  ["Signal level", "q0Db"],
  ["Sampling", "sampling"],
  ["Measured noise", "measuredNoise"],
  ["Operating point", "operatingPoint"],
  ["Simulation", "simulation"],
  ["Retracking", "retracking"],
];

export const placeOf = (problem: InputProblem): string =>
  PLACES.find(([, ...paths]) => paths.some((path) => isUnder(problem, path)))?.[0] ?? "Scenario";

export const describeProblem = (problem: InputProblem): string => `${placeOf(problem)}: ${problem.message}`;

/** The problem of a field itself, or of a part of it. */
export const ownProblem = ({ problems }: Entry, path: string): string | undefined =>
  problems.find((problem) => isUnder(problem, path))?.message;

export const WAITS = "Waits for a change in";

/** Also tells of a value that is right by itself, but waits for another field to change. */
export function fieldProblem(entry: Entry, path: string): string | undefined {
  if (entry.problems.length === 0) return undefined;
  const waits = JSON.stringify(valueAt(entry.draft, path)) !== JSON.stringify(valueAt(entry.valid, path));
  const conflict = waits ? `${WAITS} ${describeProblem(entry.problems[0])}` : undefined;
  return ownProblem(entry, path) ?? conflict;
}
