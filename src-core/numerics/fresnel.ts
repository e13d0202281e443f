import { gaussPanels, integrate } from "./gauss.ts";

/** From here on, three terms of the asymptotic series are good to 1e-10. */
const ASYMPTOTIC_FROM = 6;

/** The Fresnel integrals of cos(πt²/2) and sin(πt²/2) from 0 to x. */
export function fresnel(x: number): { cos: number; sin: number } {
  if (Math.abs(x) < ASYMPTOTIC_FROM) {
    const nodes = gaussPanels(0, x, 6);
    return {
      cos: integrate(nodes, (t) => Math.cos((Math.PI * t * t) / 2)),
      sin: integrate(nodes, (t) => Math.sin((Math.PI * t * t) / 2)),
    };
  }
  const u = Math.PI * x * x;
  const f = (1 - 3 / u ** 2 + 105 / u ** 4) / (Math.PI * x);
  const g = (1 / u - 15 / u ** 3 + 945 / u ** 5) / (Math.PI * x);
  const limit = Math.sign(x) / 2;
  return {
    cos: limit + f * Math.sin(u / 2) - g * Math.cos(u / 2),
    sin: limit - f * Math.cos(u / 2) - g * Math.sin(u / 2),
  };
}
