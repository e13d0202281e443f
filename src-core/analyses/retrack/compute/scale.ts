/** From the numbers that a file holds to linear power. */
import { looksLikeFill } from "../../../text/tables/numbers.ts";
import type { EchoScale } from "./plan.ts";

/** No receiver has this range, so such a level is a marker, or no level at all. */
const WILDEST_DB = 500;
/** Negative, so that the screen knows it at any scale of the echo. */
const FILL = -1e30;

/** A magnitude keeps its sign, so that one that cannot be is still seen. */
const TO_POWER: Record<EchoScale, (value: number) => number> = {
  linear: (value) => value,
  dB: (value) => (Math.abs(value) > WILDEST_DB && Number.isFinite(value) ? FILL : 10 ** (value / 10)),
  magnitude: (value) => (value < 0 && looksLikeFill(value) ? FILL : value * Math.abs(value)),
};

/** What is not finite becomes NaN. */
export function toPower(values: Float64Array, scale: EchoScale, power: Float64Array): void {
  const convert = TO_POWER[scale];
  for (let gate = 0; gate < power.length; gate++) {
    const value = convert(values[gate]);
    power[gate] = Number.isFinite(value) ? value : NaN;
  }
}
