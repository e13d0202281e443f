import { TIE_DB } from "../../../../constants.ts";
import { formatList, formatSigned, NO_VALUE } from "../../../../text/format.ts";
import { mixColours, waveformColour } from "../../style.ts";
import type { GainMap, MapWaveform } from "../../types.ts";
import type { PathShape, Plot } from "../shapes.ts";
import { type Field, Lattice } from "./field.ts";
import type { MapPainter } from "./types.ts";

/** Fixed, so that a shade keeps its meaning from edit to edit, and uneven, so that small losses show beside large gains. */
const LEVELS_DB = [TIE_DB, 0.25, 0.5, 1, 2, 3, 5, 7, 10, 15];

/** Null where any gain is: the rival without one may be the best. */
const bestOf = (gains: Field): number | null =>
  gains.every((gain) => gain !== null) ? Math.max(...gains) : null;

/** "tie" is a tie between the reference and its best rival. */
function winnerOf(map: GainMap, gains: Field): MapWaveform | "tie" | "blank" {
  const best = bestOf(gains);
  if (best === null) return "blank";
  if (Math.abs(best) <= TIE_DB) return "tie";
  return best < 0 ? map.reference : map.rivals[gains.indexOf(best)];
}

export function gainPainter(map: GainMap, plot: Plot): MapPainter {
  const { palette } = plot;
  const lattice = new Lattice(map, plot);
  const fields = map.rivals.map(({ gainDb }) => gainDb.flat());
  const margins = map.rivals.map(({ marginDb = [] }) => marginDb.flat());
  const gains = fields[0].map((_, point) => fields.map((field) => field[point]));
  const known = gains.map(bestOf);
  const best = lattice.filled(known);
  const losses = best.map((gain) => -gain);
  const levelsIn = (values: number[]): number[] =>
    LEVELS_DB.filter((db) => values.some((value) => value > db));
  const shade = ({ waveformIndex }: MapWaveform, level: number): string =>
    mixColours(palette.surface, waveformColour(waveformIndex, palette), 0.16 + 0.075 * level);
  const winners = (): GainMap["rivals"] => {
    const all = new Set(gains.map((atPoint) => winnerOf(map, atPoint)));
    return map.rivals.filter((rival) => all.has(rival));
  };

  function shapes(): PathShape[] {
    const bands = (values: number[]): string[] =>
      levelsIn(values).map((db) => lattice.areaPath(lattice.ringsAbove(values, db)));
    const fills = (waveform: MapWaveform, paths: string[], clip?: string): PathShape[] =>
      paths.map((path, level) => ({ path, fill: shade(waveform, level), clip }));
    const [lossBands, gainBands, rivals] = [bands(losses), bands(best), winners()];
    // Each winner is painted over those before it wherever it beats them all, which leaves no gap where three meet.
    const won = rivals.flatMap((rival, i) => {
      if (i === 0) return fills(rival, gainBands);
      const [own, ...earlier] = [rival, ...rivals.slice(0, i)].map((one) => map.rivals.indexOf(one));
      const lead = gains.map((all) => {
        const runnerUp = bestOf(earlier.map((index) => all[index]));
        return all[own] === null || runnerUp === null ? null : all[own] - runnerUp;
      });
      const rings = lattice.ringsAbove(lattice.filled(lead), 0);
      if (rings.length === 0) return [];
      const border = { ...lattice.border(rings, 0.8), clip: gainBands[0] };
      return [...fills(rival, gainBands, lattice.areaPath(rings)), border];
    });
    // In a map that is all one tie, the line would only trace rounding noise.
    const isAllTie = lossBands.length + gainBands.length === 0;
    return [
      ...fills(map.reference, lossBands),
      ...won,
      lattice.border(isAllTie ? [] : lattice.ringsAbove(best, 0), 1.6),
      ...lattice.blanks(known),
    ].filter(({ path }) => path !== "");
  }

  return {
    shapes,
    bar() {
      const [below, above, rivals] = [levelsIn(losses).length, levelsIn(best).length, winners()];
      const shades = (count: number, waveforms: MapWaveform[]): string[][] =>
        Array.from({ length: count }, (_, level) => waveforms.map((waveform) => shade(waveform, level)));
      const edges = (count: number, sign: string): string[] =>
        Array.from({ length: count + 1 }, (_, level) =>
          level < LEVELS_DB.length ? sign + LEVELS_DB[level] : "",
        );
      return {
        label: map.label,
        steps: [...shades(below, [map.reference]).reverse(), [palette.surface], ...shades(above, rivals)],
        edges: [...edges(below, "−").reverse(), ...edges(above, "+")],
      };
    },
    regionAt(x, y) {
      const read = lattice.readerAt(x, y);
      const winner = winnerOf(map, fields.map(read));
      if (winner === "blank") return { name: map.blankLabel, brief: "No value", rank: "plain" };
      if (winner === "tie") return { name: "Tie", rank: "minor", leastDepth: 3 };
      const tied = map.rivals.filter((_, i) => (read(margins[i]) ?? -Infinity) >= -TIE_DB);
      return tied.length > 1
        ? { name: `${formatList(tied.map(({ label }) => label))} tie`, brief: "Tie", rank: "plain" }
        : { name: `${winner.label} wins`, brief: winner.label, rank: "winner" };
    },
    valuesAt: (x, y) =>
      fields.map(lattice.readerAt(x, y)).map((gain, i) => ({
        label: map.rivals[i].label,
        waveformIndex: map.rivals[i].waveformIndex,
        text: gain === null ? NO_VALUE : `≈ ${formatSigned(gain, 1)} dB`,
      })),
  };
}
