/** Warnings that the numbers are less exact than promised. */
import { name, quantity, say } from "../../../../presentation/message.ts";
import { formatPercent, formatShort } from "../../../../text/format.ts";
import { accuraciesOn } from "../accuracy.ts";
import { extent } from "../../../../numerics/lists.ts";
import type { ResultRow } from "../types.ts";
import type { Check } from "./check.ts";
import { placesOf, seasOf, waveformsOf } from "./affected.ts";

const PROMISED_ERROR = 1e-3;
const PROMISED_GAIN_ERROR_DB = 0.05;

export const lowAccuracy: Check = (checked) => {
  const inexact = checked.results.flatMap(({ sea, rows }) =>
    sea.curves.flatMap(({ relativeError }, index) =>
      relativeError <= PROMISED_ERROR ? [] : [{ relativeError, row: rows[index][0] }],
    ),
  );
  if (inexact.length === 0) return null;
  const rows = inexact.map(({ row }) => row);
  const worst = extent(inexact.map(({ relativeError }) => relativeError))[1];
  return say`The bounds for ${waveformsOf(checked, rows)} ${seasOf(rows)} may be off by
    ${worst < 1 ? say`up to ${formatShort(100 * worst, 2)}%` : "more than their own size"}, against the
    usual ${formatPercent(PROMISED_ERROR)}. Do not rely on smaller differences there.`;
};

/** A gain is uncertain where moving it by the promised error changes the first waveform's bound by less than the bounds' own. */
export const gainUncertain: Check = (checked) => {
  const rows = checked.results.flatMap(({ sea, rows: byWaveform }) => {
    const [reference, ...others] = accuraciesOn(checked, sea);
    if (others.length === 0 || reference.index !== 0) return [];
    return others.flatMap((own) =>
      byWaveform[own.index].filter(({ q0Db, gainDb, rangeStdCm }: ResultRow) => {
        if (!gainDb || rangeStdCm === null) return false;
        const change = reference.rangeCm(q0Db + gainDb - PROMISED_GAIN_ERROR_DB) / rangeStdCm - 1;
        return change < own.relativeError + reference.relativeError;
      }),
    );
  });
  if (rows.length === 0) return null;
  return say`Some gains may be off by more than ${quantity(PROMISED_GAIN_ERROR_DB, "dB")}
    ${placesOf(checked, rows)}: the bound for ${name(checked.facts[0].label)} changes so little with the
    signal that a tiny error in it moves them. Compare the bounds themselves there.`;
};
