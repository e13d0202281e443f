/** Seas and levels in words: the same in the verdict, the tables and the figures. */
import { plainText, quantity, say, type Message } from "../../presentation/message.ts";
import { SWH_PER_SIGMA_Z } from "../../constants.ts";
import { operatingPointOf } from "../../scenario/operating-point.ts";
import type { Scenario } from "../../scenario/types.ts";
import { echoSnrOverQ0Db } from "../../scenario/units.ts";
import { capitalised, counted, formatFixed, formatShort } from "../../text/format.ts";

/** The two ways to give a signal level, and a sea. */
export interface Scales {
  /** Default: echo SNR. */
  level?: "echoSnr" | "q0";
  /** Default: significant wave height. */
  sea?: "swh" | "sigmaZ";
}

export const db = (value: number): Message => quantity(formatFixed(value, 1), "dB");

export const pulsesText = ({ instrument: { pulses } }: Scenario): string =>
  pulses === 1 ? "one pulse" : counted(pulses, "pulse");

export const swhText = (sigmaZM: number, digits = 4): string =>
  formatShort(SWH_PER_SIGMA_Z * sigmaZM, digits);

/** "σz = 0.25 m". */
export const elevation = (sigmaZM: number, digits = 4): Message =>
  quantity(formatShort(sigmaZM, digits), "m", "σz");

/** "calm sea", "wave height 1 m" or "σz 0.25 m". */
export function seaName(sigmaZM: number, { sea }: Scales = {}, digits = 4): Message {
  if (sigmaZM === 0) return "calm sea";
  return sea === "sigmaZ"
    ? say`σz ${quantity(formatShort(sigmaZM, digits), "m")}`
    : say`wave height ${quantity(swhText(sigmaZM, digits), "m")}`;
}

/** The same to head a panel. */
export const seaTitle = (sigmaZM: number, scales: Scales): string =>
  capitalised(plainText(seaName(sigmaZM, scales)));

export const levelName = (scenario: Scenario, q0Db: number, { level }: Scales = {}): Message =>
  level === "q0" ? say`q0 ${db(q0Db)}` : say`echo SNR ${db(q0Db + echoSnrOverQ0Db(scenario))}`;

/** "echo SNR 26.7 dB, wave height 1 m". */
export function operatingPointName(scenario: Scenario, scales: Scales = {}, seaDigits?: number): Message {
  const { q0Db, sigmaZM } = operatingPointOf(scenario);
  return say`${levelName(scenario, q0Db, scales)}, ${seaName(sigmaZM, scales, seaDigits)}`;
}

/** "26.7 dB (q0 = −35 dB)". */
export const bothLevels = ({ echoSnrDb, q0Db }: { echoSnrDb: number; q0Db: number }): Message =>
  say`${db(echoSnrDb)} (${quantity(formatShort(q0Db, 4), "dB", "q0")})`;

/** "required 2 cm", or "required 0.5 cm at 1 Hz". */
export const requirementName = ({ requiredRangeStdCm, requiredRangeStd1HzCm }: Scenario): Message =>
  say`required ${quantity(formatShort(requiredRangeStdCm ?? requiredRangeStd1HzCm, 4), "cm")}${requiredRangeStdCm === undefined && say` at ${quantity(1, "Hz")}`}`;
