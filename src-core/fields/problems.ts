import type { core } from "zod/mini";
import { InputError, type InputProblem } from "../text/input-error.ts";
import { formatCount, formatList, quote } from "../text/format.ts";
import { closestWord } from "../text/suggest.ts";
import { MISSING } from "./schema.ts";

export type Path = InputProblem["path"];

const MAX_PROBLEMS_SHOWN = 10;
const MAX_UNKNOWN_KEYS = 100;

/** "scenarios[0].instrument.altitudeKm". */
export function pathText(path: Path): string {
  const part = (key: string | number): string => {
    if (typeof key === "number") return `[${key}]`;
    return /^[\p{L}\p{N}_$]{1,60}$/u.test(key) ? `.${key}` : `[${quote(key)}]`;
  };
  return path.map(part).join("").replace(/^\./, "");
}

export const under = (path: Path, problems: InputProblem[]): InputProblem[] =>
  problems.map((problem) => ({ ...problem, path: [...path, ...problem.path] }));

export const unless = (holds: boolean, path: Path, message: string): InputProblem[] =>
  holds ? [] : [{ path, message }];

export type Column = [name: string, values: number[]];

export const lengthProblems = ([xName, xs]: Column, [yName, ys]: Column): InputProblem[] =>
  unless(
    xs.length === ys.length,
    [yName],
    `The length of this list is ${ys.length} and that of ${xName} is ${xs.length}: they must be equal.`,
  );

/** One error whose message has a line for each problem. */
export function errorOf(problems: InputProblem[]): InputError {
  const lines = problems
    .slice(0, MAX_PROBLEMS_SHOWN)
    .map(({ path, message }) => (path.length > 0 ? `${pathText(path)}: ${message}` : message));
  if (problems.length > lines.length) lines.push(`And ${formatCount(problems.length - lines.length)} more.`);
  return new InputError(lines.join("\n"), problems);
}

/** A misspelt key is one problem, not an unknown key and a missing one. */
export function problemsOf(issues: readonly core.$ZodIssue[]): InputProblem[] {
  const misspelt = new Set<string>();
  const problems = issues.flatMap((issue): InputProblem[] => {
    const path = issue.path as Path;
    if (issue.code !== "unrecognized_keys") return [{ path, message: issue.message }];
    const allowed = issue.message.split(",");
    return issue.keys.slice(0, MAX_UNKNOWN_KEYS).map((key) => {
      const meant = closestWord(key, allowed);
      if (meant) misspelt.add(pathText([...path, meant]));
      const help = meant ? `Did you mean ${quote(meant)}?` : `The fields here are ${formatList(allowed)}.`;
      return { path: [...path, key], message: `There is no such field. ${help}` };
    });
  });
  return problems.filter(
    ({ path, message }) => !(misspelt.has(pathText(path)) && message.startsWith(MISSING)),
  );
}
