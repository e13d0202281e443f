/** A trade study set against its scenario: which fields take which values. */
import { errorOf, problemsOf } from "../../../fields/problems.ts";
import { objectOf, wrongChoice } from "../../../fields/schema.ts";
import { tradeStudyProblems } from "../../../scenario/axis-rules.ts";
import { axisValues } from "../../../scenario/axis.ts";
import { TRADE_STUDY } from "../../../scenario/fields/trade-study.ts";
import { atOperatingPoint } from "../../../scenario/operating-point.ts";
import type { Scenario, TradeStudy } from "../../../scenario/types.ts";
import { quote } from "../../../text/format.ts";
import { InputError } from "../../../text/input-error.ts";
import { LEVEL_PATH, parametersOf, RELATIVE_KEYS, VARIABLE_FIELDS, type Parameter } from "./parameters.ts";

export type Hold = NonNullable<TradeStudy["hold"]>;

export interface Varied extends Parameter {
  values: number[];
}

export interface Plan {
  /** The scenario with its operating point alone. */
  base: Scenario;
  varied: Varied[];
  hold: Hold;
}

export const varies = ({ varied }: Plan, id: string): boolean => varied.some((field) => field.id === id);

export const variesLevel = ({ varied }: Plan): boolean => varied.some(({ paths }) => paths[0] === LEVEL_PATH);

/** Returns a checked copy, or throws an InputError. It makes no values, so a huge study is refused at once. */
export function checkTradeStudy(input: unknown): TradeStudy {
  const result = objectOf(TRADE_STUDY).safeParse(input);
  const problems = result.success
    ? tradeStudyProblems(result.data as TradeStudy)
    : problemsOf(result.error.issues);
  if (problems.length > 0) throw errorOf(problems);
  return result.data as TradeStudy;
}

function whyNot(id: string, parameters: Parameter[]): string {
  const field = VARIABLE_FIELDS.find(({ key }) => key === id);
  if (!field)
    return wrongChoice(
      id,
      parameters.map((parameter) => parameter.id),
    );
  const lack = RELATIVE_KEYS.includes(id)
    ? "gives it no value to start from"
    : field.holder?.path === "linkBudget"
      ? "has no link budget"
      : "does not use it";
  return `${field.name} (${id}) cannot be varied: the scenario ${lack}.`;
}

/** Throws an InputError where the study makes no sense for this scenario. */
export function planOf(scenario: Scenario, { vary, hold = TRADE_STUDY.hold.default }: TradeStudy): Plan {
  const parameters = parametersOf(scenario);
  const varied = vary.map(({ field, values }): Varied => {
    const parameter = parameters.find(({ id }) => id === field);
    if (!parameter) throw new InputError(whyNot(field, parameters));
    return { ...parameter, values: axisValues(values) };
  });
  const plan = { base: atOperatingPoint(scenario), varied, hold };
  const paths = varied.flatMap((field) => field.paths);
  if (new Set(paths).size < paths.length || (variesLevel(plan) && varies(plan, "peakPowerW"))) {
    const [first, second] = varied.map(({ id }) => quote(id));
    throw new InputError(`${first} and ${second} set the same thing: vary only one of them.`);
  }
  if (hold === "echo-snr" && varies(plan, "peakPowerW"))
    throw new InputError("The echo SNR cannot be held while the peak power is varied: hold the transmitter.");
  return plan;
}

/** Every point's values, by field. The last field changes fastest. */
export const pointValues = ({ varied }: Plan): Record<string, number>[] =>
  varied.reduce<Record<string, number>[]>(
    (points, { id, values }) => points.flatMap((point) => values.map((value) => ({ ...point, [id]: value }))),
    [{}],
  );
