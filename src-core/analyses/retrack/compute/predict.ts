/** The SWH noise that the model predicts for the fit exactly as it is made on real echoes. */
import { fitSensitivity } from "../../../model/bounds/retracker-noise.ts";
import { MAX_SNR } from "../../../model/bounds/snr-curve.ts";
import { SWH_PER_SIGMA_Z } from "../../../constants.ts";
import { echoPower, noiseCovariance } from "../../../model/covariance/echo.ts";
import { speckleOf } from "../../../model/covariance/speckle.ts";
import { subtractEarlyMean } from "../../../model/retrackers/problem.ts";
import { pointingLoss } from "../../../model/retrackers/retracker.ts";
import { trainOf } from "../../../scenario/train.ts";
import { type RetrackPlan, WEIGHT_GUARD } from "./plan.ts";

/** The echo that the prediction is made for. */
export interface TypicalEcho {
  epochGate: number;
  swhM: number;
  /** The noise level over the amplitude. */
  noiseShare: number;
}

/**
 * The sandwich H·C·Hᵀ with the covariance C of the mean powers, over the fitted gates only and with the guarded weights.
 * The fit takes the mean of the noise gates from echo and model alike, so J loses its mean over those gates,
 * and their own noise reaches the result through every other gate. Null on a calm sea, where σ(SWH) is infinite.
 */
export function predictSwhScatterM({
  plan,
  typical,
}: {
  plan: RetrackPlan;
  typical: TypicalEcho;
}): number | null {
  const { setup, flight, estimator, firstGate, lastGate, noiseGates } = plan;
  const metresPerCell = SWH_PER_SIGMA_Z * plan.cellM;
  const spread = typical.swhM / metresPerCell;
  if (spread === 0) return null;
  const state = {
    delay: (typical.epochGate - setup.window.leadingEdgeSample) / setup.window.oversampling,
    spread,
  };
  const noise = noiseCovariance(setup);
  const snr = noise[0] / Math.max(typical.noiseShare, 1 / MAX_SNR);

  const { value, derivatives } = echoPower(setup, state, ["spreadSquared", "delay", "mispointingSquared"]);
  const fitted = (values: Float64Array): Float64Array => values.slice(firstGate, lastGate + 1);
  const jacobian = [value, ...derivatives].slice(0, estimator === "ls4" ? 4 : 3).map(fitted);
  for (const column of jacobian) subtractEarlyMean(column, noiseGates);
  const floor = noise[0] / snr + WEIGHT_GUARD * pointingLoss(setup, null);
  const weights = fitted(value).map((power) => (estimator === "wls3" ? 1 / (power + floor) ** 2 : 1));
  const sensitivity = fitSensitivity(jacobian, weights, 1);
  if (!sensitivity) return null;

  const total = sensitivity.reduce((sum, item) => sum + item);
  const row = new Float64Array(setup.window.samples);
  sensitivity.forEach(
    (item, i) => (row[firstGate + i] = (item - (i < noiseGates ? total / noiseGates : 0)) / snr),
  );
  const train = trainOf(flight, typical.swhM / SWH_PER_SIGMA_Z);
  const [variance] = speckleOf(setup, state, train).variances([snr], [row]);
  return (metresPerCell * Math.sqrt(variance / flight.instrument.pulses)) / (2 * spread);
}
