/**
 * The model as it reads, on ml-matrix: one dense matrix and one solve for every SNR and delay. It shares the pulse,
 * the beam and the Gauss rule with the model. Its sea is convolved numerically, and its far field is resolved, not averaged.
 */
import { CholeskyDecomposition, inverse, Matrix } from "ml-matrix";
import { gaussPanels } from "../../../../src-core/numerics/gauss.ts";
import { noiseCorrelation } from "../../../../src-core/waveforms/hamming.ts";
import { pulseOf } from "../../../../src-core/waveforms/pulse.ts";

function besselI0(x) {
  let sum = 1;
  for (let m = 1, term = 1; term > 1e-17 * sum; m++) sum += term *= (x / (2 * m)) ** 2;
  return sum;
}

/** Brown's flat-sea response. */
export function flatSea({ decay, sharpness, mispointingRad: xi }, u) {
  const x = (decay * u) / sharpness;
  const pattern = Math.exp(-sharpness * (Math.sin(xi) ** 2 + x * Math.cos(2 * xi)));
  return pattern * besselI0(sharpness * Math.sqrt(x) * Math.sin(2 * xi));
}

/** p, −p′ and p″/2, with the derivatives taken on the Gaussian. */
export function roughSea(beam, spread, u) {
  const from = Math.max(0, u - 9 * spread);
  const to = Math.min(u + 9 * spread, 80 / beam.decay);
  const sums = [0, 0, 0];
  if (to <= from) return sums;
  const { positions, weights } = gaussPanels(from, to, 4 + Math.ceil(((to - from) * beam.decay) / 8));
  positions.forEach((v, i) => {
    const z = (u - v) / spread;
    const term = (weights[i] * flatSea(beam, v) * Math.exp((-z * z) / 2)) / (spread * Math.sqrt(2 * Math.PI));
    sums[0] += term;
    sums[1] += (term * z) / spread;
    sums[2] += (term * (z * z - 1)) / (2 * spread * spread);
  });
  return sums;
}

function seaNodes(pulse, times, beam, spread) {
  const from = -8 * spread;
  const to = Math.min(8 * spread + 60 / beam.decay, times.at(-1) + pulse.support);
  const kinks = times.flatMap((time) => pulse.kinks.flatMap((kink) => [time - kink, time + kink]));
  const cuts = [from, to, ...[8 * spread, ...kinks].filter((cut) => cut > from && cut < to)].sort(
    (a, b) => a - b,
  );
  return cuts.slice(1).flatMap((end, i) => {
    const sea = cuts[i] < 8 * spread ? 0.5 / spread : beam.decay / 4;
    const { positions, weights } = gaussPanels(
      cuts[i],
      end,
      Math.ceil((end - cuts[i]) * Math.max(pulse.detail, sea)),
      10,
    );
    return positions.map((u, k) => [u, weights[k]]);
  });
}

const mirrored = (matrix) => Matrix.add(matrix, matrix.transpose()).div(2);

/**
 * A, its derivative by the delay and, on a rough sea, by s²; and Rn + ε·I. `whitened` turns the samples so that the
 * noise is white before anything is summed. That changes no bound, and keeps rounding under ε at 60 dB.
 */
export function slowCovariance({ signal, beam, window }, spread, delay, whitened = false) {
  const pulse = pulseOf(signal);
  const times = Array.from(
    { length: window.samples },
    (_, i) => (i - window.leadingEdgeSample) / window.oversampling - delay,
  );
  const noise = new Matrix(
    times.map((a) => times.map((b) => noiseCorrelation(pulse, Math.abs(a - b)) + (a === b ? 1e-6 : 0))),
  );
  const white = Matrix.eye(times.length);
  const turn = whitened ? inverse(new CholeskyDecomposition(noise).lowerTriangularMatrix) : white;
  const nodes = seaNodes(pulse, times, beam, spread);
  const seen = turn.mmul(new Matrix(times.map((time) => nodes.map(([u]) => pulse.at(time - u)))));
  const calm = (u) => [
    flatSea(beam, u),
    (flatSea(beam, u * (1 - 1e-5)) - flatSea(beam, u * (1 + 1e-5))) / (2e-5 * u),
    NaN,
  ];
  const profile = nodes.map(([u]) => (spread > 0 ? roughSea(beam, spread, u) : calm(u)));
  const [echo, byDelay, bySpread] = [0, 1, 2].map((term) => {
    const weighted = seen.clone().mulRowVector(nodes.map(([, weight], k) => weight * profile[k][term]));
    return mirrored(weighted.mmul(seen.transpose()));
  });
  if (spread === 0) {
    const edge = turn.mmul(Matrix.columnVector(times.map((time) => pulse.at(time))));
    byDelay.sub(edge.mmul(edge.transpose()).mul(flatSea(beam, 0)));
  }
  return { echo, byDelay, bySpread, noise: whitened ? white : noise };
}

function oneBound({ echo, byDelay, bySpread, noise }, unknowns, snr) {
  const cholesky = new CholeskyDecomposition(Matrix.mul(echo, snr).add(noise));
  if (!cholesky.isPositiveDefinite()) throw new Error("The reference covariance is not positive definite.");
  const by = { delay: byDelay, swh: bySpread, sigma0: echo };
  const solved = unknowns.map((unknown) => cholesky.solve(Matrix.mul(by[unknown], snr)));
  const information = solved.map((a) => solved.map((b) => a.mmul(b).trace()));
  const scales = information.map((row, a) => 1 / Math.sqrt(row[a]));
  const scaled = inverse(new Matrix(information).mulRowVector(scales).mulColumnVector(scales));
  return scales.map((scale, a) => scale * Math.sqrt(scaled.get(a, a)));
}

/** `[snr][unknown]`: the bound for one pulse, averaged over every true delay. */
export function slowBounds({ setup, spread, unknowns }, snrs) {
  const { delayOffsets, oversampling } = setup.window;
  const mean = Matrix.zeros(snrs.length, unknowns.length);
  for (let k = 0; k < delayOffsets; k++) {
    const covariance = slowCovariance(setup, spread, (k + 0.5) / delayOffsets / oversampling, true);
    mean.add(new Matrix(snrs.map((snr) => oneBound(covariance, unknowns, snr))).div(delayOffsets));
  }
  return mean.to2DArray();
}
