import FFT from "fft.js";

/** Real and imaginary parts in turn. Only the frequencies up to half the rate are filled. */
function spectrumOf(values: Float64Array, fft: FFT): Float64Array {
  const padded = new Float64Array(fft.size);
  padded.set(values);
  const spectrum = new Float64Array(2 * fft.size);
  fft.realTransform(spectrum, padded);
  return spectrum;
}

/** The full convolution of two real sequences, by fast Fourier transform. Errors are about 10⁻¹⁵ of its peak. */
export function convolve(a: Float64Array, b: Float64Array): Float64Array {
  const length = a.length + b.length - 1;
  const fft = new FFT(2 ** Math.max(2, Math.ceil(Math.log2(length))));
  const product = spectrumOf(a, fft);
  const other = spectrumOf(b, fft);
  for (let i = 0; i <= fft.size; i += 2) {
    const re = product[i] * other[i] - product[i + 1] * other[i + 1];
    product[i + 1] = product[i] * other[i + 1] + product[i + 1] * other[i];
    product[i] = re;
  }
  fft.completeSpectrum(product);
  const convolution = new Float64Array(2 * fft.size);
  fft.inverseTransform(convolution, product);
  return new Float64Array(length).map((_, i) => convolution[2 * i]);
}
