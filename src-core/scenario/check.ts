import type { ZodMiniType } from "zod/mini";
import { isRecord } from "../fields/records.ts";
import { InputError, type InputProblem } from "../text/input-error.ts";
import { objectOf } from "../fields/schema.ts";
import { errorOf, problemsOf } from "../fields/problems.ts";
import { PROJECT, PROJECT_FORMAT, PROJECT_VERSION, SCENARIO } from "./fields/scenario.ts";
import { projectProblems, scenarioProblems } from "./rules.ts";
import type { Project, Scenario } from "./types.ts";

// Made when first needed: most processes use only one, and an engine neither.
let scenarioSchema: ZodMiniType | undefined;
let projectSchema: ZodMiniType | undefined;

function check<Value>(input: unknown, schema: ZodMiniType, rules: (value: Value) => InputProblem[]): Value {
  const result = schema.safeParse(input);
  if (!result.success) throw errorOf(problemsOf(result.error.issues));
  const value = result.data as Value;
  const problems = rules(value);
  if (problems.length > 0) throw errorOf(problems);
  return value;
}

/** Returns a checked copy, or throws an InputError whose paths start at the scenario. */
export const checkScenario = (input: unknown): Scenario =>
  check(input, (scenarioSchema ??= objectOf(SCENARIO)), scenarioProblems);

/** Returns a checked copy, or throws an InputError that lists the problems. */
export function checkProject(input: unknown): Project {
  if (!isRecord(input) || (input.format !== PROJECT_FORMAT && !("scenarios" in input))) {
    throw new InputError(
      `This is not an Echobound project: that is an object with "format": "${PROJECT_FORMAT}".`,
    );
  }
  // A newer file may hold fields that this version does not know, and listing those would only mislead.
  if (typeof input.version === "number" && input.version > PROJECT_VERSION) {
    const message =
      `This project has version ${input.version}, so a newer Echobound saved it. ` +
      `This one reads version ${PROJECT_VERSION}: update it to open the file.`;
    throw errorOf([{ path: ["version"], message }]);
  }
  return check(input, (projectSchema ??= objectOf(PROJECT)), projectProblems);
}
