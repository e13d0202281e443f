/** The lead of the waveform found over the best of those listed, in one case. */
import { least } from "d3-array";
import { TIE_DB } from "../../../constants.ts";
import { name, say, type Message } from "../../../presentation/message.ts";
import { formatPercent } from "../../../text/format.ts";
import { gapDb } from "../../compare/compute/verdict/phrases.ts";
import type { ListedWaveform, Optimum, OptimumCase } from "./types.ts";

export type Numbers = Pick<
  Optimum,
  "waveform" | "outOfBandShare" | "occupiedBandwidthMHz" | "listed" | "cases"
>;

export interface Lead {
  over: ListedWaveform;
  foundCm: number;
  listedCm: number;
  /** Null where the listed one cannot match it at any level. */
  gainDb: number | null;
}

/** Two figures this close are equal, as far as the model can tell. */
const EQUAL_WITHIN = 1e-3;

/** Null where either has no figure. */
export function leadIn(
  { rangeStdCm: foundCm, against }: OptimumCase,
  listed: ListedWaveform[],
  among: (one: ListedWaveform) => boolean = () => true,
): Lead | null {
  const leads = against.flatMap(({ rangeStdCm: listedCm, gainDb }, i) =>
    foundCm !== null && listedCm !== null && among(listed[i])
      ? [{ over: listed[i], foundCm, listedCm, gainDb }]
      : [],
  );
  return least(leads, ({ listedCm }) => listedCm) ?? null;
}

export const isWithinDb = ({ foundCm, listedCm, gainDb }: Lead, limitDb: number): boolean =>
  gainDb === null ? Math.abs(foundCm / listedCm - 1) < EQUAL_WITHIN : Math.abs(gainDb) <= limitDb;

export const percentApart = ({ foundCm, listedCm }: Lead): string =>
  formatPercent(Math.abs(foundCm / listedCm - 1));

/** "gains 1.2 dB over MSK", "ties with LFM" or "loses 0.4 dB to LFM". */
export function leadText(lead: Lead): Message {
  const { over, gainDb } = lead;
  const label = say`${name(over.label)}${!over.keepsLimits && " (outside the limits)"}`;
  if (isWithinDb(lead, TIE_DB)) return say`ties with ${label}`;
  if (gainDb === null) return say`is ${percentApart(lead)} below ${label}, which no signal level makes up`;
  return gainDb > 0 ? say`gains ${gapDb(gainDb)} over ${label}` : say`loses ${gapDb(-gainDb)} to ${label}`;
}
