/** The settings that an analyser writes above its trace, one a line: "x-Unit;Hz;" or "! FREQ UNIT Hz". */
import { findUnit } from "../units.ts";
import type { Line } from "./lines.ts";

const KEYS = {
  xUnit: /(?:x|freq(?:uency)?|horizontal)[-_ ]?(?:axis[_ ]?)?units?/,
  yUnit: /(?:y|data|level|amplitude|vertical)[-_ ]?(?:axis[_ ]?)?units?/,
  points: /values|(?:number ?(?:of )?|sweep |trace )?points/,
  resolution: /rbw|res(?:olution)? ?(?:bw|bandwidth)/,
  start: /x?start(?:[_ ]?freq(?:uency)?)?/,
  other:
    /x?stop|span|cent(?:er|re)|vbw|ref(?:erence)? level|detector|sweep|swt|trace|(?:rf )?att(?:enuation)?/,
};

/** Each as it is written, with its unit if it has one. */
export type Settings = Partial<Record<keyof typeof KEYS, string>>;

const PATTERNS = Object.entries(KEYS).map(
  ([key, { source }]) => [key, new RegExp(String.raw`^[\s"]*(?:${source})[\s"]*[\s;,:=|](.*)`, "i")] as const,
);

export function settingIn({ text }: Line): [key: string, value: string] | undefined {
  for (const [key, pattern] of PATTERNS) {
    const value = pattern.exec(text)?.[1];
    if (value !== undefined) return [key, value.replace(/(?:[\s;:=|"]|,(?!\d))+/g, " ").trim()];
  }
  return undefined;
}

/** Null where the lines are only a title. The first of each kind counts. */
export function settingsIn(lines: Line[]): Settings | null {
  const found = lines.map(settingIn).filter((setting) => setting !== undefined);
  return found.length < 2 ? null : Object.fromEntries(found.reverse());
}

/** Names that carry the settings' units, for the columns whose own names give none. */
export function namesFrom({ xUnit, yUnit, start }: Settings, names: string[], width: number): string[] {
  const axisUnit = xUnit ?? /\p{L}*Hz$/iu.exec(start ?? "")?.[0];
  const axisName = findUnit(axisUnit ?? "")?.quantity === "time" ? "Time" : "Frequency";
  const valueName = /^[mµu]?V(?:olts?)?$/i.test(yUnit ?? "") ? "Amplitude" : "Level";
  return Array.from({ length: Math.max(width, names.length) }, (_, i) => {
    const [usual, unit] = i === 0 && width > 1 ? [axisName, axisUnit] : [valueName, yUnit];
    const name = names[i] ?? "";
    if (!unit || /[([]|Hz|dB/.test(name)) return name;
    return `${name || (i > 0 && width > 2 ? `${usual} ${i}` : usual)} (${unit})`;
  });
}
