/** Why a value is null. */
import { list, name, say } from "../../../../presentation/message.ts";
import { SWH_PER_SIGMA_Z } from "../../../../constants.ts";
import { OUT_OF_REACH } from "../verdict/phrases.ts";
import type { ResultRow } from "../types.ts";
import type { Check } from "./check.ts";
import { placesOf, rowsWhere, seasOf, waveformsOf } from "./affected.ts";

const QUANTITIES: [name: string, isMissing: (row: ResultRow) => boolean][] = [
  ["the delay", (row) => row.rangeStdCm === null],
  ["the wave height", (row) => row.swhStdCm === null && row.sigmaZM > 0],
  ["the backscatter", (row) => row.sigma0StdDb === null],
];

export const notIdentifiable: Check = (checked) => {
  // What is missing on a sea is missing at every level, so one row tells.
  const rows = checked.results
    .flatMap((sea) => sea.rows.map((own) => own[0]))
    .filter((row) => QUANTITIES.some(([, isMissing]) => isMissing(row)));
  if (rows.length === 0) return null;
  const what = QUANTITIES.filter(([, isMissing]) => rows.some(isMissing)).map(([name]) => name);
  const fewer = (checked.scenario.unknowns?.length ?? 1) > 1 ? ", or fewer unknowns" : "";
  return say`The samples cannot identify ${list(what, "or")} for ${waveformsOf(checked, rows)}
    ${seasOf(rows)}, so there is no such bound, and no gain that would rest on it. Use more samples on both
    sides of the leading edge${fewer}.`;
};

export const calmSeaSwh: Check = (checked) =>
  rowsWhere(checked, (row) => row.swhStdCm === null && row.sigmaZM === 0).length > 0
    ? say`On a calm sea the bound on wave height is infinite, because small waves change the echo only by
        their square. The other bounds there hold. For a figure, use a sea with some waves.`
    : null;

export const swhBoundExceedsSwh: Check = (checked) => {
  const rows = rowsWhere(checked, (row) => (row.swhStdCm ?? 0) > 100 * SWH_PER_SIGMA_Z * row.sigmaZM);
  if (rows.length === 0) return null;
  return say`The bound on wave height exceeds the wave height itself ${placesOf(checked, rows)}. It says
    only that such a sea cannot be told from a calm one. Raise the signal level or the number of pulses.`;
};

export const retrackerNotIdentifiable: Check = (checked) => {
  const rows = rowsWhere(
    checked,
    ({ retrackerRangeStdCm: noise }) => !!noise && Object.values(noise).includes(null),
  );
  if (rows.length === 0) return null;
  const retrackers = (checked.scenario.retrackers ?? []).filter((retracker) =>
    rows.some((row) => row.retrackerRangeStdCm?.[retracker] === null),
  );
  return say`There is no prediction for ${list(retrackers, "or")} with ${waveformsOf(checked, rows)}
    ${seasOf(rows)}: the mean echo in the window cannot tell the fitted quantities apart. Use more samples
    on both sides of the leading edge.`;
};

export const gainOutOfReach: Check = (checked) => {
  const rows = rowsWhere(
    checked,
    (row, _, sea) => row.gainDb === null && row.rangeStdCm !== null && sea.curves[0].delay !== null,
  );
  if (rows.length === 0) return null;
  return say`Some gains are missing ${placesOf(checked, rows)}: ${name(checked.facts[0].label)} cannot match
    the bound ${OUT_OF_REACH}. Compare the bounds themselves there.`;
};
