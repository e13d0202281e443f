/** Samples in a cycle of the highest frequency. */
const RATE = 4;
/** The Gaussian's σ, in samples. It lets through exp(−π²σ²) of the nearest alias: under 1e-13. */
const WIDTH = 1.75;
const TAPS = 15;
/** Samples are made this many to either side of a centre, when one of them is first needed. */
const HALF_BLOCK = 64;

/**
 * t ↦ Σ strength·cos(2π·frequency·t), for frequencies from 0 to `highest`, to about 1e-12 of the strengths' norm.
 * The sum is made only at evenly spaced times, where a rotation stands in for each cosine, and a Gaussian joins
 * those samples. Each strength is first raised by as much as the Gaussian will weaken its frequency.
 */
export function cosineSum(
  frequencies: number[],
  strengths: number[],
  highest: number,
): (t: number) => number {
  const rate = RATE * highest;
  const turns = Float64Array.from(frequencies, (frequency) => (2 * Math.PI * frequency) / rate);
  const raised = turns.map(
    (turn, i) => (strengths[i] * Math.exp((WIDTH * turn) ** 2 / 2)) / (WIDTH * Math.sqrt(2 * Math.PI)),
  );
  const [turnCos, turnSin] = [turns.map(Math.cos), turns.map(Math.sin)];
  const [real, imaginary, cos, sin] = [0, 1, 2, 3].map(() => new Float64Array(turns.length));
  const blocks = new Map<number, Float64Array>();

  function samplesAround(centre: number): Float64Array {
    for (let i = 0; i < turns.length; i++) {
      real[i] = raised[i] * Math.cos(turns[i] * centre);
      imaginary[i] = raised[i] * Math.sin(turns[i] * centre);
    }
    cos.fill(1);
    sin.fill(0);
    const samples = new Float64Array(2 * HALF_BLOCK + 1);
    for (let n = 0; n <= HALF_BLOCK; n++) {
      let even = 0;
      let odd = 0;
      for (let i = 0; i < turns.length; i++) {
        const c = cos[i];
        const s = sin[i];
        even += real[i] * c;
        odd += imaginary[i] * s;
        cos[i] = c * turnCos[i] - s * turnSin[i];
        sin[i] = s * turnCos[i] + c * turnSin[i];
      }
      samples[HALF_BLOCK + n] = even - odd;
      samples[HALF_BLOCK - n] = even + odd;
    }
    blocks.set(centre, samples);
    return samples;
  }

  return (t) => {
    const place = t * rate;
    const nearest = Math.round(place);
    // Blocks overlap, so that one holds all the taps.
    const spacing = 2 * (HALF_BLOCK - TAPS);
    const centre = spacing * Math.round(nearest / spacing);
    const samples = blocks.get(centre) ?? samplesAround(centre);
    let sum = 0;
    for (let n = nearest - TAPS; n <= nearest + TAPS; n++) {
      const distance = (place - n) / WIDTH;
      sum += samples[n - centre + HALF_BLOCK] * Math.exp((-distance * distance) / 2);
    }
    return sum;
  };
}
