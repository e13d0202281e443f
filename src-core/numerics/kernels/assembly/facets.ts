import { at, get, pair, plus } from "./vectors";

/**
 * Adds every facet's reflection of every pulse to `bins`, which has `binCount` rows of an I and a Q for each
 * pulse. Each reflection draws one of 2048 elevations and one of 1024 phases, and is shared among four bins.
 * `facets` and `elevations` hold pairs of a delay, in bins, and an amplitude; `phasors` holds cosines and sines;
 * `weights` holds the four shares for each of 256 places between two bins.
 */
export function scatterFacets(
  bins: usize,
  binCount: i32,
  pulses: i32,
  nadir: f64,
  facets: usize,
  facetCount: i32,
  elevations: usize,
  phasors: usize,
  weights: usize,
  seedHigh: u32,
  seedLow: u32,
): void {
  let state = ((seedHigh as u64) << 32) | (seedLow as u64);
  const stride = 2 * pulses;
  const end = (binCount - 2) as f64;
  for (let pulse = 0; pulse < pulses; pulse++) {
    for (let j = 0; j < facetCount; j++) {
      // SplitMix64 (Steele, Lea and Flood), whose last step would not change the high bits that are used here.
      state += 0x9e3779b97f4a7c15;
      let bits = (state ^ (state >> 30)) * 0xbf58476d1ce4e5b9;
      bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
      const elevation = 2 * ((bits >> 53) as i32);
      const phase = 2 * (((bits >> 43) as i32) & 1023);

      const delay = nadir + get(facets, 2 * j) + get(elevations, elevation);
      if (delay < 1 || delay >= end) continue;
      const amplitude = get(facets, 2 * j + 1) * get(elevations, elevation + 1);
      const reflection = f64x2.mul(f64x2.splat(amplitude), pair(phasors, phase));
      const place = (256 * delay) as i32;
      const shares = at(weights, 4 * (place & 255));
      const first = at(bins, ((place >> 8) - 1) * stride + 2 * pulse);
      addShare(first, reflection, shares);
      addShare(at(first, stride), reflection, at(shares, 1));
      addShare(at(first, 2 * stride), reflection, at(shares, 2));
      addShare(at(first, 3 * stride), reflection, at(shares, 3));
    }
  }
}

function addShare(bin: usize, reflection: v128, share: usize): void {
  v128.store(bin, plus(v128.load(bin), v128.load64_splat(share), reflection));
}
