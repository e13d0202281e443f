/** Complex numbers as programs write them: 1+2i, (1+2j), 1 + 2im, 2j, 1+j2 and (1,2). */

export type Complex = [real: number, imaginary: number];

const DIGITS = String.raw`(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[+-]?\d+)?`;
const POINTED = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const SUFFIXED = new RegExp(String.raw`^(?:([+-]?${DIGITS})(?=[+-]))?([+-]?)(${DIGITS})\*?(?:im|[ij])$`, "i");
/** Only after a real part, since "I1" is a name. */
const PREFIXED = new RegExp(String.raw`^([+-]?${DIGITS})([+-])[ij]\*?(${DIGITS})?$`, "i");
const SPACED = new RegExp(String.raw`(?<=[\d.]) *([+-]) +(?=${DIGITS}\*?(?:im|[ij])\b)`, "gi");
const PAIR = new RegExp(String.raw`\( *([+-]?${POINTED}), *([+-]?${POINTED}) *\)`, "gi");

/** Null where the cell is not written as a complex number. */
export function complexIn(cell: string): Complex | null {
  if (!/[ij]/i.test(cell)) return null;
  const bare = cell
    .replace(/^'?\(?|\)?'?$|\s/g, "")
    .replaceAll("−", "-")
    .replace("+-", "-");
  const parts = SUFFIXED.exec(bare) ?? PREFIXED.exec(bare);
  if (!parts) return null;
  const [, real = "0", sign, size = "1"] = parts;
  const value: Complex = [Number(real.replace(",", ".")), Number(sign + size.replace(",", "."))];
  return value.every(Number.isFinite) ? value : null;
}

/** Takes the spaces and the comma out of a line's complex numbers, where they would pass for delimiters. */
export const withComplexJoined = (line: string): string =>
  /[ij(]/i.test(line) ? line.replace(SPACED, "$1").replace(PAIR, "$1+$2i") : line;
