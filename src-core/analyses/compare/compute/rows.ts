import { stdAtSnr, type SnrCurve } from "../../../model/bounds/snr-curve.ts";
import { SWH_PER_SIGMA_Z } from "../../../constants.ts";
import { fromDb, toDb } from "../../../numerics/decibels.ts";
import { axisValues } from "../../../scenario/axis.ts";
import { secondFactor } from "../../../scenario/timing.ts";
import { cellM, cellNs, echoSnrOverQ0Db, spreadCells } from "../../../scenario/units.ts";
import { accuraciesOn, gainDb, snrOffsetDb, type Subject } from "./accuracy.ts";
import type { Sea } from "./seas.ts";
import type { ResultRow } from "./types.ts";

/** The results on one sea, by waveform and then by signal level. */
export function rowsOn(subject: Subject, sea: Sea, levelsDb: number[]): ResultRow[][] {
  const { instrument, waveforms, unknowns = [], retrackers = [] } = subject.scenario;
  const { sigmaZM } = sea;
  const cellCm = 100 * cellM(instrument);
  // SWH = 4·s cells, so σ(SWH) = 4·σ(s²)/2s, which is infinite on a calm sea.
  const swhCmPerCellSquared = (SWH_PER_SIGMA_Z * cellCm) / (2 * spreadCells(instrument, sigmaZM));
  const snrOverQ0Db = echoSnrOverQ0Db(subject.scenario);
  const perSecond = secondFactor(instrument);
  const accuracies = accuraciesOn(subject, sea);
  const reference = accuracies.find(({ index }) => index === 0);

  return sea.curves.map((curves, index) => {
    const offsetDb = snrOffsetDb(subject, index);
    const own = accuracies.find((accuracy) => accuracy.index === index);
    const read = (curve: SnrCurve | null | undefined, q0Db: number, unit: number): number | null => {
      if (!curve) return null;
      const std = (unit * stdAtSnr(curve, fromDb(q0Db + offsetDb))) / Math.sqrt(instrument.pulses);
      return Number.isFinite(std) ? std : null;
    };

    return levelsDb.map((q0Db) => {
      const delayCells = read(curves.delay, q0Db, 1);
      const row: ResultRow = {
        waveform: waveforms[index].id,
        sigmaZM,
        q0Db,
        echoSnrDb: q0Db + snrOverQ0Db,
        delayStdNs: delayCells === null ? null : delayCells * cellNs(instrument),
        rangeStdCm: delayCells === null ? null : delayCells * cellCm,
        gainDb: index === 0 ? 0 : own && reference ? gainDb(own, reference, q0Db) : null,
      };
      if (perSecond) row.rangeStd1HzCm = row.rangeStdCm && row.rangeStdCm / perSecond;
      if (unknowns.includes("swh")) row.swhStdCm = read(curves.spreadSquared, q0Db, swhCmPerCellSquared);
      if (unknowns.includes("sigma0")) row.sigma0StdDb = read(curves.logPower, q0Db, toDb(Math.E));
      if (retrackers.length > 0) {
        row.retrackerRangeStdCm = Object.fromEntries(
          retrackers.map((retracker) => [retracker, read(curves.retrackers[retracker], q0Db, cellCm)]),
        );
      }
      return row;
    });
  });
}

/** One row a waveform. */
export const rowsAt = (subject: Subject, sea: Sea, q0Db: number): ResultRow[] =>
  rowsOn(subject, sea, [q0Db]).flat();

/** From by sea and then waveform to the order of the results: by waveform, then sea, then level. */
export const inResultOrder = (bySea: ResultRow[][][]): ResultRow[] =>
  bySea[0].flatMap((_, waveform) => bySea.flatMap((rows) => rows[waveform]));

export function gridRows(subject: Subject & { seas: Sea[] }): ResultRow[] {
  const levelsDb = axisValues(subject.scenario.q0Db);
  return inResultOrder(subject.seas.map((sea) => rowsOn(subject, sea, levelsDb)));
}
