/** How the agencies name things. A variable is known by the words of its name, in any order, so that kindred products read too. */
import { type ArrayFile, nameOf, numbersIn, sizeOf, textIn, valuesOf, type Variable } from "./variable.ts";

/** Those of its groups included. Words that only give the rate or the form are left out. */
export const wordsOf = ({ path }: Variable): string[] =>
  path
    .toLowerCase()
    .split(/[/_]/)
    .filter((word) => !/^(?:\d+(?:hz)?|data|flag|alt)$/.test(word));

export const groupOf = (variable: Variable): string => variable.path.slice(0, -nameOf(variable).length);

/** The second frequency serves to measure the ionosphere. */
export const isSecondBand = (variable: Variable): boolean =>
  wordsOf(variable).some((word) => word === "c" || word === "s");

export const missionOf = (file: ArrayFile): string => textIn(file, "mission_name") || textIn(file, "mission");

/** Whether a variable comes of delay-Doppler processing, by its own name, by that of a twin, or by the product's. */
export function isDelayDoppler(file: ArrayFile, variable: Variable): boolean {
  const words = wordsOf(variable);
  if (isSecondBand(variable) || words.includes("plrm") || words.includes("lrm")) return false;
  const product = ["title", "product_name", "sir_op_mode"].map((name) => textIn(file, name)).join(" ");
  const isSentinel3 = /sentinel.?3/i.test(missionOf(file));
  return isSentinel3 || /(?<![a-z])(?:hr|sar|sarin|sin)(?![a-z])/i.test(`${product} ${variable.path}`);
}

const TOPICS = {
  surface: {
    name: /^(?:rad_)?surf(?:ace)?_(?:type|class|flag)/,
    fine: /^(?!.*ice).*ocean|^(?:open_)?sea$/,
    own: "surf surface type class classification",
  },
  ice: { name: /(?:^|_)ice_flag/, fine: /^(?:no_(?:sea_)?ice|ocean)/, own: "ice sea open" },
  rain: { name: /(?:^|_)rain_flag/, fine: /^no_rain/, own: "rain" },
  quality: {
    name: /range.*qual|qual.*range/,
    fine: /^(?:good|ok|valid)/,
    own: "range qual quality compression",
  },
};

export type Topic = keyof typeof TOPICS;

export interface Flag {
  variable: Variable;
  /** One a record: null where it is fine, else what the flag calls it. */
  faults: (string | null)[];
}

export const NOT_SET = "not set";

/**
 * The flag that goes with `subject`: one in its group or above, whose name adds no word that the subject lacks,
 * and shares the most. So each processing gets its own, and the radiometer's coarser flags come last.
 */
function flagVariables({ variables }: ArrayFile, subject: Variable, topic: Topic): Variable[] {
  const { name, own } = TOPICS[topic];
  const words = [...wordsOf(subject), "rad"];
  const further = (flag: Variable): string[] =>
    wordsOf(flag).filter((word) => !own.split(" ").includes(word));
  const distance = (flag: Variable): number =>
    Number(!subject.path.startsWith(groupOf(flag))) + 2 * Number(further(flag).includes("rad"));
  return variables
    .filter(
      (flag) => name.test(nameOf(flag).toLowerCase()) && further(flag).every((word) => words.includes(word)),
    )
    .sort((a, b) => distance(a) - distance(b) || further(b).length - further(a).length);
}

/** A flag that is set nowhere tells nothing, and the next is tried. */
export function flagFor(
  file: ArrayFile,
  subject: Variable,
  topic: Topic,
  fits: (flag: Variable) => boolean,
): Flag | null {
  for (const variable of flagVariables(file, subject, topic).filter(fits)) {
    const meanings = textIn(variable, "flag_meanings")
      .toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean);
    const listed = numbersIn(variable, "flag_values");
    const meaningOf = new Map(meanings.map((meaning, i) => [listed.at(i) ?? i, meaning]));
    const named = [...meaningOf]
      .filter(([, meaning]) => TOPICS[topic].fine.test(meaning))
      .map(([value]) => value);
    const fine = named.length > 0 ? named : [0];
    const faults = Array.from(valuesOf(variable), (value) => {
      if (fine.includes(value)) return null;
      const meaning = meaningOf.get(value) ?? `value ${value}`;
      return isNaN(value) || /evaluat|unavail/.test(meaning) ? NOT_SET : meaning.replaceAll("_", " ");
    });
    if (faults.some((fault) => fault !== NOT_SET)) return { variable, faults };
  }
  return null;
}

/** The variable of `count` values with such a name that lies nearest to `subject`, by its group and its words. */
export function companionOf(
  { variables }: ArrayFile,
  subject: Variable,
  name: RegExp,
  count: number,
): Variable | undefined {
  const words = wordsOf(subject);
  const distance = (variable: Variable): number =>
    wordsOf(variable).reduce((sum, word) => sum + (words.includes(word) ? -1 : 2), 0);
  return variables
    .filter((variable) => name.test(nameOf(variable).toLowerCase()) && sizeOf(variable.shape) === count)
    .sort((a, b) => distance(a) - distance(b))
    .at(0);
}
