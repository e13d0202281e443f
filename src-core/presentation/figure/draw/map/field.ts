/** Values on a map's grid: their contours, and what lies between the grid points. */
import { bisectRight } from "d3-array";
import { contours } from "d3-contour";
import { mixColours, seriesStyle } from "../../style.ts";
import type { MapGrid } from "../../types.ts";
import { type PathShape, type Plot, px } from "../shapes.ts";

/** One value a grid point, row after row. */
export type Field = (number | null)[];

type Ring = [number, number][];

/** A map's grid on a plot. Between grid points, values follow straight lines on the screen. */
export class Lattice {
  private readonly pixels: Record<"x" | "y", number[]>;

  constructor(
    private readonly map: MapGrid,
    private readonly plot: Plot,
  ) {
    this.pixels = { x: map.x.map(plot.x.pixel), y: map.y.map(plot.y.pixel) };
  }

  /** Reads fields at one place. A value is null where the nearest grid point has none. */
  readerAt(x: number, y: number): (field: Field) => number | null {
    const [column, row] = [this.cellOf("x", x), this.cellOf("y", y)];
    const width = this.map.x.length;
    const corner = row.index * width + column.index;
    return (field) => {
      const nearest = field[corner + Math.round(row.share) * width + Math.round(column.share)];
      if (nearest === null) return null;
      const along = (i: number): number =>
        (field[i] ?? nearest) * (1 - column.share) + (field[i + 1] ?? nearest) * column.share;
      return along(corner) * (1 - row.share) + along(corner + width) * row.share;
    };
  }

  /**
   * Gives a point without a value that of the nearest in its row, or failing that in its column, so that no contour
   * runs round a blank.
   */
  filled(field: Field): number[] {
    const along = (values: Field, stride: number, length: number): Field =>
      values.map((value, i) => {
        const place = Math.floor(i / stride) % length;
        for (let step = 1; value === null && step < length; step++) {
          value =
            (step <= place ? values[i - step * stride] : null) ??
            (place + step < length ? values[i + step * stride] : null);
        }
        return value;
      });
    const { x, y } = this.map;
    return along(along(field, 1, x.length), x.length, y.length).map((value) => value ?? 0);
  }

  /** The outline, in pixels, of where the values are at least `level`. */
  ringsAbove(values: number[], level: number): Ring[] {
    // d3 puts grid point i at i + ½, and closes its rings half a cell outside the grid.
    const along = (pixels: number[], position: number): number => {
      const at = Math.max(0, Math.min(pixels.length - 1, position - 0.5));
      const index = Math.min(pixels.length - 2, Math.floor(at));
      return px(pixels[index] + (at - index) * (pixels[index + 1] - pixels[index]));
    };
    return contours()
      .size([this.map.x.length, this.map.y.length])
      .contour(values, level)
      .coordinates.flat()
      .map((ring) => ring.map(([x, y]) => [along(this.pixels.x, x), along(this.pixels.y, y)]));
  }

  areaPath(rings: Ring[]): string {
    return rings.map((ring) => `${this.trace(ring, "L")}Z`).join("");
  }

  /** A line along the rings, without the stretches that only follow the edge of the map. */
  border(rings: Ring[], width: number): PathShape {
    return {
      path: rings.map((ring) => this.trace(ring, "M")).join(""),
      stroke: this.plot.palette.text,
      width,
    };
  }

  /** The map's further contours, each only where it has values. */
  contours(): PathShape[] {
    return (this.map.contours ?? []).map(({ variant, values, level }) => {
      const field = values.flat().map((value) => (value === null ? null : Math.log(value)));
      const isKnown = field.map((value) => Number(value !== null));
      return {
        ...this.border(this.ringsAbove(this.filled(field), Math.log(level)), 1.8),
        dash: seriesStyle({ mark: "line", waveformIndex: null, variant }).dash,
        clip: this.areaPath(this.ringsAbove(isKnown, 0.5)),
      };
    });
  }

  /** Greys out where the field has no value. */
  blanks(field: Field): PathShape[] {
    if (!field.includes(null)) return [];
    const { surface, frame } = this.plot.palette;
    const isBlank = field.map((value) => Number(value === null));
    return [{ path: this.areaPath(this.ringsAbove(isBlank, 0.5)), fill: mixColours(surface, frame, 0.5) }];
  }

  /** Rounds off the corners inside the map. `alongEdge` is the command for a step that follows its edge. */
  private trace(ring: Ring, alongEdge: "L" | "M"): string {
    const edgesOf = (point: [number, number]): number =>
      [this.pixels.x, this.pixels.y].reduce((edges, pixels, side) => {
        const touches = (end: number): number => Number(Math.abs(point[side] - end) < 0.015);
        return 4 * edges + 2 * touches(pixels[0]) + touches(pixels[pixels.length - 1]);
      }, 0);
    const edges = ring.map(edgesOf);
    const midway = (i: number): string =>
      `${px((ring[i][0] + ring[i + 1][0]) / 2)},${px((ring[i][1] + ring[i + 1][1]) / 2)}`;
    const steps = ring.map((point, i) => {
      if (i === 0) return `M${point.join()}`;
      if ((edges[i] & edges[i - 1]) !== 0) return alongEdge + point.join();
      if (edges[i] !== 0 || i === ring.length - 1) return `L${point.join()}`;
      const isUnderWay = i > 1 && edges[i - 1] === 0;
      return `${isUnderWay ? "" : `L${midway(i - 1)}`}Q${point.join()} ${midway(i)}`;
    });
    return steps.join("");
  }

  private cellOf(side: "x" | "y", value: number): { index: number; share: number } {
    const pixels = this.pixels[side];
    const index = Math.max(0, Math.min(pixels.length - 2, bisectRight(this.map[side], value) - 1));
    const share = (this.plot[side].pixel(value) - pixels[index]) / (pixels[index + 1] - pixels[index]);
    return { index, share: Math.max(0, Math.min(1, share)) };
  }
}
