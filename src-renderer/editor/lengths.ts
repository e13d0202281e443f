import { formatSignificant } from "../../src-core/text/format.ts";

/** In the unit that suits its size. */
export function formatLength(metres: number): string {
  if (metres >= 999.5) return `${formatSignificant(metres / 1e3)} km`;
  return metres >= 0.9995 ? `${formatSignificant(metres)} m` : `${formatSignificant(100 * metres)} cm`;
}
