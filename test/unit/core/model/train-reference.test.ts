import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { computeCurves } from "../../../../src-core/model/bounds/curves.ts";
import { stdAtSnr } from "../../../../src-core/model/bounds/snr-curve.ts";
import { fromDb } from "../../../../src-core/numerics/decibels.ts";
import { setupOf } from "../../../../src-core/scenario/setup.ts";
import { trainOf } from "../../../../src-core/scenario/train.ts";
import { cellM, echoSnrOverQ0Db, spreadCells } from "../../../../src-core/scenario/units.ts";
import { relativeError } from "./setups.ts";

const read = (name) =>
  JSON.parse(readFileSync(new URL(`../../../fixtures/reference/${name}`, import.meta.url), "utf8")).scenarios;
const expected = read("pulse-trains.expected.json");

describe.each(read("pulse-trains.echobound"))("the reference for $id", (scenario) => {
  const { instrument, unknowns = ["delay"], retrackers } = scenario;
  const cases = scenario.waveforms.flatMap((waveform) =>
    scenario.sea.sigmaZM.map((sigmaZM) => [waveform.id, sigmaZM, waveform]),
  );

  it.each(cases)("is met by %s at σz = %f m", (id, sigmaZM, waveform) => {
    const spread = spreadCells(instrument, sigmaZM);
    const train = trainOf(scenario, sigmaZM);
    const curves = computeCurves({ setup: setupOf(scenario, waveform), spread, unknowns, retrackers, train });
    expect(curves.relativeError).toBeLessThan(1e-3);

    const { rows } = expected.find((other) => other.id === scenario.id);
    const own = rows.filter((row) => row.waveform === id && row.sigmaZM === sigmaZM);
    expect(own).toHaveLength(scenario.q0Db.length);
    for (const row of own) {
      const snr = fromDb(row.q0Db + echoSnrOverQ0Db(scenario));
      const std = (curve) => stdAtSnr(curve, snr) / Math.sqrt(instrument.pulses);
      const cm = (curve) => 100 * cellM(instrument) * std(curve);
      expect(relativeError(cm(curves.delay), row.rangeStdCm)).toBeLessThan(1e-3);
      if (unknowns.length > 1) {
        expect(relativeError((2 * cm(curves.spreadSquared)) / spread, row.swhStdCm)).toBeLessThan(1e-3);
        expect(relativeError((10 / Math.LN10) * std(curves.logPower), row.sigma0StdDb)).toBeLessThan(1e-3);
      }
      for (const name of retrackers)
        expect(relativeError(cm(curves.retrackers[name]), row.retrackerRangeStdCm[name])).toBeLessThan(5e-3);
    }
  });
});
