/**
 * The predicted noise of `sar3`, for one pulse. It fits delay, SWH and amplitude to the multilooked echo, unweighted
 * and with the noise level known. Beams are taken as independent, so for one pulse C[i][j] = B·Σ R_b[i][j]².
 */
import { multilookedEcho } from "../covariance/beams.ts";
import { noiseCovariance } from "../covariance/echo.ts";
import { quadraticForm } from "../covariance/speckle.ts";
import type { TrainEcho } from "../covariance/train-echo.ts";
import { fitCurves, type Fitted } from "./curve-fit.ts";
import { fitSensitivity } from "./retracker-noise.ts";

/** One curve of delay noise, at one true delay. */
export function sarNoiseAt(echo: TrainEcho, knee: number, onStep: () => void): Fitted {
  const { samples } = echo.setup.window;
  const noise = noiseCovariance(echo.setup);
  // The factors of 1, k and k² in Σ (k·A_b + noise)².
  const factors = [0, 1, 2].map(() => new Float64Array(samples * samples));
  const [ofNoise, mixed, ofEcho] = factors;
  const { value, derivatives, relativeError } = multilookedEcho(echo, onStep, (covariance, gates, count) => {
    for (let i = 0; i < gates; i++) {
      for (let j = 0, entry = i * samples; j < gates; j++, entry++) {
        const own = covariance[i * gates + j];
        ofNoise[entry] += count * noise[entry] * noise[entry];
        mixed[entry] += 2 * count * own * noise[entry];
        ofEcho[entry] += count * own * own;
      }
    }
  });
  const sensitivity = fitSensitivity([...derivatives, value], new Float64Array(samples).fill(1), 0);
  if (!sensitivity) return { curves: [null], relativeError };
  const [a, b, c] = factors.map((matrix) => echo.train.beams * quadraticForm(matrix, sensitivity));
  const fitted = fitCurves(knee, (snrs) => snrs.map((snr) => [Math.sqrt(a + snr * (b + snr * c))]));
  return { ...fitted, relativeError: Math.max(fitted.relativeError, relativeError) };
}
