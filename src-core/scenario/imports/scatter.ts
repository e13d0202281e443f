/**
 * The scatter of a measured trace. Left in, it would count as the waveform's own ripple, and so as range sidelobes:
 * 0.4 dB of it costs MSK 3 dB at an echo SNR of 32 dB.
 */
import { median, range, sum } from "d3-array";
import { powerAt } from "./fold.ts";
import type { Sample } from "./samples.ts";

/** As a share of the power; less is harmless. */
const LEAST_SCATTER = 0.003;
const FEWEST_SAMPLES = 12;
const RADII = [2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256];

/** By fourth differences, which a smooth shape hardly has, of every other sample, since folding mixes neighbours. */
function scatterOf(logs: number[]): number {
  const differences = range(-4, logs.length - 8)
    .filter((i) => logs[i + 4] > Math.log(0.1))
    .map((i) => Math.abs(sum([1, -4, 6, -4, 1], (weight, k) => weight * logs[Math.abs(i + 2 * k)])))
    .filter(Number.isFinite);
  return differences.length < FEWEST_SAMPLES ? 0 : (median(differences) ?? 0) / (0.6745 * Math.sqrt(70));
}

/** The least-squares parabola through the values around `centre`: its value there, and the rms of what it leaves. */
function parabolaAt(
  at: (index: number) => number,
  centre: number,
  radius: number,
): { value: number; misfit: number } {
  const count = 2 * radius + 1;
  const meanSquare = (radius * (radius + 1)) / 3;
  let [level, slope, bend, bendNorm, squares] = [0, 0, 0, 0, 0];
  for (let k = -radius; k <= radius; k++) {
    const value = at(centre + k);
    level += value;
    slope += k * value;
    bend += (k * k - meanSquare) * value;
    bendNorm += (k * k - meanSquare) ** 2;
    squares += value * value;
  }
  const left = squares - level ** 2 / count - slope ** 2 / (count * meanSquare) - bend ** 2 / bendNorm;
  return {
    value: level / count - (bend * meanSquare) / bendNorm,
    misfit: Math.sqrt(Math.max(0, left) / (count - 3)),
  };
}

/**
 * Smooths the upper half of a trace whose samples were `step` apart. Each point takes the widest parabola, in dB, that
 * fits within the scatter, so edges and nulls stay sharp. Null where there is no scatter to speak of.
 */
export function withoutScatter(half: Sample[], step: number): { half: Sample[]; scatter: number } | null {
  const xs = range(Math.floor(half[half.length - 1].x / step + 1e-6) + 1).map((i) => i * step);
  const logs = xs.map((x) => Math.log(powerAt(half, x, Infinity) ?? 0));
  const scatter = scatterOf(logs);
  if (scatter < LEAST_SCATTER) return null;
  const at = (index: number): number => logs[Math.abs(index)] ?? NaN;
  const smooth = xs.map((x, i) => {
    const fits = RADII.map((radius) => parabolaAt(at, i, radius));
    const widest = fits.findLast(({ misfit }, k) => misfit < scatter * (1.1 + 1 / Math.sqrt(RADII[k])));
    return { x, y: Math.exp(widest?.value ?? logs[i]) };
  });
  return { half: smooth, scatter };
}
