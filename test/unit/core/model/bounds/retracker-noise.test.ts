import fc from "fast-check";
import { inverse, Matrix } from "ml-matrix";
import { expect, it } from "vitest";
import { computeCurves } from "../../../../../src-core/model/bounds/curves.ts";
import { stdAtSnr } from "../../../../../src-core/model/bounds/snr-curve.ts";
import { between, relativeError, seeded, smallSetups } from "../setups.ts";
import { slowCovariance } from "../slow-reference.ts";

/** H·C·Hᵀ as it reads. */
function slowNoise({ echo, byDelay, bySpread, noise }, byMispointing, retracker, snr) {
  const covariance = Matrix.mul(echo, snr).add(noise);
  const columns = [
    byDelay.diag(),
    bySpread.diag(),
    echo.diag(),
    ...(retracker === "ls4" ? [byMispointing] : []),
  ];
  const jacobian = new Matrix(columns).mul(snr).transpose();
  const weights = covariance.diag().map((power) => (retracker === "wls3" ? power ** -2 : 1));
  const weighted = jacobian.transpose().mulRowVector(weights);
  const h = inverse(weighted.mmul(jacobian)).mmul(weighted);
  return Math.sqrt(h.mmul(Matrix.pow(covariance, 2)).mmul(h.transpose()).get(0, 0));
}

it("each retracker's prediction equals the slow reference's", () => {
  fc.assert(
    fc.property(smallSetups, between(0.1, 3), (given, spread) => {
      const setup = { ...given, window: { ...given.window, delayOffsets: 1 } };
      const delay = 0.5 / setup.window.oversampling;
      const slow = slowCovariance(setup, spread, delay);
      const mispointingRad = Math.sqrt(setup.beam.mispointingRad ** 2 + 1e-5 / setup.beam.sharpness);
      const tilted = slowCovariance({ ...setup, beam: { ...setup.beam, mispointingRad } }, spread, delay);
      const byMispointing = Matrix.sub(tilted.echo, slow.echo).mul(1e5).diag();

      const retrackers = ["ls3", "ls4", "wls3"];
      const curves = computeCurves({ setup, spread, unknowns: ["delay"], retrackers }).retrackers;
      for (const retracker of retrackers) {
        for (const snr of [0.1, 30, 1e5]) {
          const expected = slowNoise(slow, byMispointing, retracker, snr);
          expect(relativeError(stdAtSnr(curves[retracker], snr), expected)).toBeLessThan(5e-4);
        }
      }
    }),
    seeded(15),
  );
});
