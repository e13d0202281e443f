const REGISTER_BITS = 15;
const SAMPLES_A_CHIP = 16;

/** The maximal-length sequence of x¹⁵ + x¹⁴ + 1, as ±1: it holds every pattern of up to 14 chips. */
function longCode(): Int8Array {
  const code = new Int8Array(2 ** REGISTER_BITS - 1);
  let state = 1;
  for (let i = 0; i < code.length; i++) {
    const bit = ((state >> 14) ^ (state >> 13)) & 1;
    state = ((state << 1) | bit) & code.length;
    code[i] = 2 * bit - 1;
  }
  return code;
}

/**
 * Peak over mean power of a long offset-QPSK train: the code's chips go to I and Q by turns, half a spacing
 * apart. `chip` takes time in spacings, and is cut off `reach` spacings from its centre.
 */
export function offsetQpskPeakFactor(chip: (time: number) => number, reach: number): number {
  const code = longCode();
  const taps = 4 * reach;
  let peak = 0;
  let total = 0;
  let count = 0;
  for (let phase = 0; phase < SAMPLES_A_CHIP / 2; phase++) {
    const shape = Float64Array.from({ length: taps }, (_, tap) =>
      chip(reach - tap / 2 - phase / SAMPLES_A_CHIP),
    );
    for (let start = 0; start + taps <= code.length; start++) {
      let inPhase = 0;
      let quadrature = 0;
      for (let tap = 0; tap < taps; tap += 2) {
        inPhase += code[start + tap] * shape[tap];
        quadrature += code[start + tap + 1] * shape[tap + 1];
      }
      const power = inPhase * inPhase + quadrature * quadrature;
      peak = Math.max(peak, power);
      total += power;
      count++;
    }
  }
  return (peak * count) / total;
}
