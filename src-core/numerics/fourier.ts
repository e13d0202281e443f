export type FourierTransform = (re: Float64Array, im: Float64Array) => void;

/**
 * The fast Fourier transform in place, unscaled, for a `size` that is a power of two from 4 up. The forward one leaves
 * its result in bit-reversed order (decimation in frequency), and the inverse takes it so (decimation in time).
 */
export function fourierTransform(size: number, inverse = false): FourierTransform {
  const cos = new Float64Array(size / 2).map((_, i) => Math.cos((2 * Math.PI * i) / size));
  const sin = cos.map((_, i) => (inverse ? 1 : -1) * cos[Math.abs(size / 4 - i)]);
  return (re, im) => {
    for (let pass = 1; pass < size; pass *= 2) {
      const half = inverse ? pass : size / (2 * pass);
      const stride = size / (2 * half);
      for (let start = 0; start < size; start += 2 * half) {
        for (let a = start, turn = 0; a < start + half; a++, turn += stride) {
          const b = a + half;
          const x = inverse ? re[b] : re[a] - re[b];
          const y = inverse ? im[b] : im[a] - im[b];
          const turnedRe = x * cos[turn] - y * sin[turn];
          const turnedIm = x * sin[turn] + y * cos[turn];
          const addedRe = inverse ? turnedRe : re[b];
          const addedIm = inverse ? turnedIm : im[b];
          re[b] = inverse ? re[a] - turnedRe : turnedRe;
          im[b] = inverse ? im[a] - turnedIm : turnedIm;
          re[a] += addedRe;
          im[a] += addedIm;
        }
      }
    }
  };
}

/** Where the forward transform leaves item `index` of its result. */
export function bitReversed(index: number, size: number): number {
  let reversed = 0;
  for (let bit = 1; bit < size; bit *= 2) reversed = 2 * reversed + (index & bit ? 1 : 0);
  return reversed;
}
