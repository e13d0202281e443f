/**
 * A root of `f` between two points where its signs differ, to within `tolerance`.
 * False position with the Illinois rule: as safe as bisection, and far quicker on smooth functions.
 */
export function findRoot(f: (x: number) => number, from: number, to: number, tolerance: number): number {
  let [a, b] = [from, to];
  let [fa, fb] = [f(a), f(b)];
  if (fa === 0) return a;
  for (let step = 0; step < 200 && fb !== 0 && Math.abs(b - a) > tolerance; step++) {
    const x = b - (fb * (b - a)) / (fb - fa);
    const fx = f(x);
    if (fx > 0 === fb > 0) {
      fa /= 2;
    } else {
      a = b;
      fa = fb;
    }
    b = x;
    fb = fx;
  }
  return b;
}
