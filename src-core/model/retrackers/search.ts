/** Where a fit starts: the best of all the gates for the leading edge, then the best of a few seas. */
import type { Window } from "../../scenario/setup.ts";
import type { MeanPower } from "./power-model.ts";
import { AMPLITUDE, DELAY, type EchoProblem, SIN_SQUARED, SPREAD_SQUARED } from "./problem.ts";

const SPREAD_RATIO = 3;
const COARSE_STRIDES = 4;

function match(echo: Float64Array, template: Float64Array, start: number): number {
  let sum = 0;
  for (let i = 0; i < echo.length; i++) sum += echo[i] * template[start + i];
  return sum;
}

/** The search sets `point`, and says whether anything like an echo rises above the noise. */
export function edgeSearch(
  model: MeanPower,
  { oversampling }: Window,
  problem: EchoProblem,
): (point: Float64Array) => boolean {
  const { echo, shape, lower } = problem;
  const gates = echo.length;
  const { tables } = model;
  // An edge half a gate after gate e puts item i − e + gates on gate i.
  const template = model.template(gates);
  const energies = Float64Array.from({ length: gates }, (_, edge) =>
    template.subarray(gates - edge, 2 * gates - edge).reduce((sum, value) => sum + value * value, 0),
  );
  const stride = Math.max(1, Math.floor(oversampling * tables.pulseWidth));

  // An echo that lasts many gates matches well from several gates away, so a coarse pass can come first.
  const coarse =
    template[gates + Math.min(gates - 1, 4 * COARSE_STRIDES * stride)] > 0.5 * Math.max(...template);
  const firstStride = coarse ? COARSE_STRIDES * stride : stride;

  function bestEdge(from: number, to: number, step: number): number {
    let [best, bestScore] = [-1, 0];
    for (let edge = Math.max(from, 0); edge < Math.min(to, gates - 1); edge += step) {
      const score = match(echo, template, gates - edge) / Math.sqrt(energies[edge]);
      if (score > bestScore) [best, bestScore] = [edge, score];
    }
    return best;
  }

  return (point) => {
    const near = bestEdge(0, gates, firstStride);
    if (near < 0) return false;
    const edge = bestEdge(near - firstStride + stride, near + firstStride, stride);
    if (edge < 0) return false;
    point[DELAY] = lower[DELAY] + (edge + 0.5) / oversampling;
    if (point.length > SIN_SQUARED) point[SIN_SQUARED] = tables.ownSinSquared;

    let [bestSpread, bestScore] = [0, 0];
    // An edge much narrower than a gate has no slope at the samples, so the fit could not move it.
    let spread = Math.min(Math.max(2 * tables.detail, 0.5 / oversampling), tables.widestSpread / 2);
    for (; spread < tables.widestSpread; spread *= SPREAD_RATIO) {
      point[SPREAD_SQUARED] = spread ** 2;
      problem.moveTo(point);
      const size = Math.sqrt(match(shape.value, shape.value, 0));
      const score = match(echo, shape.value, 0) / size;
      if (!(score > bestScore)) break;
      [bestSpread, bestScore] = [spread, score];
      point[AMPLITUDE] = score / size;
    }
    point[SPREAD_SQUARED] = bestSpread ** 2;
    return bestScore > 0;
  };
}
