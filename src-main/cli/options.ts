/** Options that several commands share, so that they read and fail alike. */
import { InvalidArgumentError, Option } from "commander";
import { describeLimit, isWithin, type Limit } from "../../src-core/fields/limit.ts";
import { parseNumber } from "../../src-core/text/number.ts";

const JOBS: Limit = { min: 1, max: 256, whole: true };

/** A parser for an option's value: `.argParser(numberWithin(SIMULATION.trials))`. */
export const numberWithin =
  (limit: Limit) =>
  (text: string): number => {
    const { value, problem } = parseNumber(text, limit.unit);
    if (value !== undefined && isWithin(value, limit)) return value;
    throw new InvalidArgumentError(`${problem ?? ""} It must be ${describeLimit(limit)}.`.trim());
  };

export const outOption = (description = "write to this file instead of standard output"): Option =>
  new Option("--out <path>", description);

export const jobsOption = (usual: number | string = "up to one a core"): Option =>
  new Option("--jobs <n>", `how many threads to compute on (default: ${usual})`).argParser(
    numberWithin(JOBS),
  );
