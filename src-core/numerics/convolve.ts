/** Decimation in frequency leaves the spectrum in bit-reversed order, and decimation in time takes it so. */
function transform(re: Float64Array, im: Float64Array, inverse: boolean): void {
  const size = re.length;
  const cos = new Float64Array(size / 2).map((_, i) => Math.cos((2 * Math.PI * i) / size));
  const sin = cos.map((_, i) => (inverse ? 1 : -1) * cos[Math.abs(size / 4 - i)]);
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
}

/** The full convolution of two real sequences, by fast Fourier transform. Errors are about 10⁻¹⁵ of its peak. */
export function convolve(a: Float64Array, b: Float64Array): Float64Array {
  const length = a.length + b.length - 1;
  const size = 2 ** Math.max(2, Math.ceil(Math.log2(length)));
  const [aRe, aIm, bRe, bIm] = [0, 1, 2, 3].map(() => new Float64Array(size));
  aRe.set(a);
  bRe.set(b);
  transform(aRe, aIm, false);
  transform(bRe, bIm, false);
  for (let i = 0; i < size; i++) {
    const re = aRe[i] * bRe[i] - aIm[i] * bIm[i];
    aIm[i] = (aRe[i] * bIm[i] + aIm[i] * bRe[i]) / size;
    aRe[i] = re / size;
  }
  transform(aRe, aIm, true);
  return aRe.subarray(0, length);
}
