/** The scenario at one point of a trade study. */
import { SWH_PER_SIGMA_Z } from "../../../constants.ts";
import { describeLimit, isWithin } from "../../../fields/limit.ts";
import { withValue } from "../../../fields/records.ts";
import { refusal } from "../../../fields/schema.ts";
import { checkScenario } from "../../../scenario/check.ts";
import { fieldAt } from "../../../scenario/field-list.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import type { FieldPath, Scenario } from "../../../scenario/types.ts";
import { echoSnrOverQ0Db } from "../../../scenario/units.ts";
import { InputError } from "../../../text/input-error.ts";
import { peakPowerForW } from "../../compare/compute/needs.ts";
import { followersOf, radarEquationDb } from "./followers.ts";
import { LEVEL_PATH, SEA_PATH, VARIABLE_FIELDS } from "./parameters.ts";
import type { Plan } from "./plan.ts";

type Values = Record<string, number>;

function withVaried({ base, varied }: Plan, values: Values): Scenario {
  let scenario = base;
  for (const { id, name, limit, paths } of varied) {
    const value = values[id];
    if (!isWithin(value, limit)) throw new InputError(`${name}: ${refusal(value, describeLimit(limit))}`);
    const stored = paths[0] !== SEA_PATH ? value : [id === "swhM" ? value / SWH_PER_SIGMA_Z : value];
    for (const path of paths) if (path !== LEVEL_PATH) scenario = withValue(scenario, path, stored);
  }
  return scenario;
}

/** The q0 that the study asks for. Undefined leaves it to the transmitter. */
function askedLevelDb(
  { base, hold }: Plan,
  { q0Db, echoSnrDb }: Partial<Values>,
  now: Scenario,
): number | undefined {
  if (q0Db !== undefined) return q0Db;
  if (echoSnrDb !== undefined) return echoSnrDb - echoSnrOverQ0Db(now);
  if (hold === "transmitter") return undefined;
  return operatingPointOf(base).q0Db + (echoSnrOverQ0Db(base) - echoSnrOverQ0Db(now));
}

/** The reason names its field, which may be one that only follows. */
function checked(scenario: Scenario): Scenario {
  try {
    return checkScenario(scenario);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [{ path, message }] = error.problems;
    const field = VARIABLE_FIELDS.find((candidate) => candidate.path === path.join("."));
    throw new InputError(field ? `${field.name}: ${message}` : message);
  }
}

/** With the other fields that moved, by key. Throws an InputError where the point is not valid. */
export function scenarioAt(plan: Plan, values: Values): { scenario: Scenario; follows: Values } {
  let scenario = withVaried(plan, values);
  const follows: Values = {};
  const follow = (path: FieldPath, value: number): void => {
    scenario = withValue(scenario, path, value);
    follows[fieldAt(path).key] = value;
  };
  for (const [path, value] of Object.entries(followersOf(plan, scenario.instrument)))
    follow(path as FieldPath, value);

  const askedDb = askedLevelDb(plan, values, scenario);
  const powerW = peakPowerForW(scenario, askedDb ?? null);
  if (powerW !== null) follow("linkBudget.peakPowerW", powerW);
  const q0Db = scenario.linkBudget
    ? operatingPointOf(scenario).q0Db
    : (askedDb ?? operatingPointOf(plan.base).q0Db + radarEquationDb(plan.base, scenario));
  return { scenario: checked({ ...scenario, q0Db: [q0Db] }), follows };
}
