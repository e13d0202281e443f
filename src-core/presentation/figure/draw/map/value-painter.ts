import { extent } from "d3-array";
import { formatSignificant, NO_VALUE } from "../../../../text/format.ts";
import { mixColours, waveformColour } from "../../style.ts";
import type { ValueMap } from "../../types.ts";
import type { Plot } from "../shapes.ts";
import { axisTicks } from "../ticks.ts";
import { Lattice } from "./field.ts";
import type { MapPainter } from "./types.ts";

/** The shades change at the labelled ticks of an axis this long, which makes five to ten of them. */
const LEVELS_AXIS_PX = 330;

export function valuePainter(map: ValueMap, plot: Plot): MapPainter {
  const { palette } = plot;
  const lattice = new Lattice(map, plot);
  const field = map.values.flat().map((value) => (value === null ? null : Math.log(value)));
  const [lowest = 1, highest = 1] = extent(map.values.flat(), (value) => value);
  const axis = { label: map.label, scale: "log" as const };
  const ticks = lowest < highest ? axisTicks(axis, [lowest, highest], "y", LEVELS_AXIS_PX) : [];
  const levels = ticks.filter(({ label }) => label !== "");
  const shade = (step: number): string =>
    mixColours(
      palette.surface,
      waveformColour(map.waveformIndex, palette),
      0.06 + (0.66 * step) / (levels.length + 1),
    );
  const valueAt = (x: number, y: number): number | null => {
    const logarithm = lattice.readerAt(x, y)(field);
    return logarithm === null ? null : Math.exp(logarithm);
  };

  return {
    shapes() {
      const values = lattice.filled(field);
      const above = (value: number): ReturnType<Lattice["ringsAbove"]> =>
        lattice.ringsAbove(values, Math.log(value));
      const floors = [lowest / 2, ...levels.map(({ value }) => value)];
      return [
        ...floors.map((floor, step) => ({ path: lattice.areaPath(above(floor)), fill: shade(step) })),
        lattice.border(map.limit === undefined ? [] : above(map.limit), 1.6),
        ...lattice.blanks(field),
      ].filter(({ path }) => path !== "");
    },
    bar: () => ({
      label: map.label,
      steps: Array.from({ length: levels.length + 1 }, (_, step) => [shade(step)]),
      edges: ["", ...levels.map(({ label }) => label), ""],
    }),
    regionAt(x, y) {
      const value = valueAt(x, y);
      if (value === null) return { name: map.blankLabel, rank: "plain" };
      if (map.unlabelled) return { name: "", rank: "plain" };
      const step = levels.filter((level) => level.value <= value).length;
      const [from, to] = [step > 0 ? levels[step - 1].label : "", levels.at(step)?.label ?? ""];
      const span = from && to ? `${from}–${to}` : from ? `over ${from}` : to && `under ${to}`;
      return { name: `${span || formatSignificant(value)} ${map.unit}`, rank: "minor", leastDepth: 1 };
    },
    valuesAt(x, y) {
      const value = valueAt(x, y);
      const text = value === null ? NO_VALUE : `≈ ${formatSignificant(value, 2)} ${map.unit}`;
      return [{ label: map.name ?? "Bound", waveformIndex: map.waveformIndex, text }];
    },
  };
}
