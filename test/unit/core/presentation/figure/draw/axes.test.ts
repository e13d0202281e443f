import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fullRanges, scaleOf } from "../../../../../../src-core/presentation/figure/draw/scale.ts";
import { textWidth } from "../../../../../../src-core/presentation/figure/draw/text.ts";
import { axisTicks } from "../../../../../../src-core/presentation/figure/draw/ticks.ts";
import { visiblePoints } from "../../../../../../src-core/presentation/figure/draw/visible.ts";
import {
  movedRange,
  withRanges,
  zoomedRanges,
} from "../../../../../../src-core/presentation/figure/draw/zoom.ts";
import { lineFigure, points } from "../../../analyses/compare/computed.ts";

const labelsOf = (scale, range, lengthPx) =>
  axisTicks({ label: "", scale }, range, "y", lengthPx).flatMap(({ label }) => label || []);

describe("ticks", () => {
  it("are round on every scale", () => {
    expect(labelsOf("log", [0.3, 40], 240)).toEqual(["0.5", "1", "2", "5", "10", "20"]);
    expect(labelsOf("log", [1.01, 1.32], 130)).toEqual(["1.1", "1.2", "1.3"]);
    expect(labelsOf("log", [1e-6, 1e8], 100)).toEqual(["10⁻⁶", "0.001", "1", "1000", "1000000"]);
    expect(labelsOf("linear", [-0.25, 0.35], 200)).toEqual(["−0.2", "−0.1", "0", "0.1", "0.2", "0.3"]);
    expect(labelsOf("sqrt", [0, 16], 250)).toEqual(["0", "0.1", "1", "2", "3", "5", "10", "15"]);
    expect(axisTicks({ label: "", whole: true }, [0, 2], "x", 600).map(({ value }) => value)).toEqual([
      0, 1, 2,
    ]);
  });

  it("lie within the range, say their value and never overlap", () => {
    const exponent = (min, max) => fc.double({ min, max, noNaN: true }).map((power) => 10 ** power);
    fc.assert(
      fc.property(
        fc.constantFrom("linear", "log", "sqrt"),
        exponent(-3, 3),
        exponent(-4, 3),
        fc.integer({ min: 150, max: 1500 }),
        (scale, low, share, lengthPx) => {
          const [axis, range] = [{ label: "", scale }, [low, low * (1 + share)]];
          const { pixel } = scaleOf(axis, range, 0, lengthPx);
          const ticks = axisTicks(axis, range, "x", lengthPx).filter(({ label }) => label);
          expect(ticks.length).toBeGreaterThan(0);
          ticks.forEach(({ value, label }, i) => {
            expect(Number(label) / value).toBeCloseTo(1, 10);
            expect(Math.abs(pixel(value) - lengthPx / 2)).toBeLessThan(lengthPx / 2 + 0.01);
            const gap = i === 0 ? Infinity : pixel(value) - pixel(ticks[i - 1].value);
            expect(gap).toBeGreaterThan((textWidth(label, 11) + textWidth(ticks.at(i - 1).label, 11)) / 2);
          });
        },
      ),
      { seed: 1, numRuns: 400 },
    );
  });
});

describe("ranges", () => {
  const rising = lineFigure([{ points: points([0, 1], [10, 2]) }]).panels[0];
  const high = lineFigure([{ points: points([0, 8], [10, 9]) }]).panels[0];

  it("are shared by axes with one label, unless their groups differ", () => {
    const [first, second] = fullRanges({ panels: [rising, high] });
    expect(first).toEqual(second);
    expect(first.y[1]).toBeGreaterThan(9);
    expect(
      fullRanges({ panels: [rising, { ...high, y: { label: "y", group: "own" } }] })[0].y[1],
    ).toBeLessThan(3);
  });

  it("hold error bars and guides, and skip what a logarithm cannot take", () => {
    const series = [
      {
        points: [
          { x: 0, y: 2, low: -1, high: 50 },
          { x: 1, y: 0 },
        ],
      },
    ];
    const figure = lineFigure(series, {
      y: { label: "y", scale: "log" },
      guides: [{ axis: "y", value: 0.1, label: "" }],
    });
    const [low, top] = fullRanges(figure)[0].y;
    expect([low > 0.05 && low < 0.1, top > 50 && top < 100]).toEqual([true, true]);
  });

  it("do not blow rounding noise up into a slope", () => {
    const figure = lineFigure([{ points: points([0, 2], [1, 2.000001]) }], {
      y: { label: "y", scale: "log" },
    });
    const [low, top] = fullRanges(figure)[0].y;
    expect(top / low).toBeCloseTo(1.1, 9);
  });

  it("zoom together, stay within the data and come back whole", () => {
    const figure = { panels: [rising, high] };
    const full = fullRanges(figure);
    const zoom = withRanges(figure, full, new Map(), [[0, { x: [2, 4], y: full[0].y }]]);
    expect(zoomedRanges(figure, full, zoom)[1]).toEqual({ x: [2, 4], y: full[1].y });
    expect(
      zoomedRanges(
        figure,
        full.map(({ y }) => ({ x: [20, 30], y })),
        zoom,
      )[0].x,
    ).toEqual([20, 30]);
    expect(withRanges(figure, full, zoom, [[1, full[1]]]).size).toBe(0);
    expect(movedRange({ scale: "log" }, [1, 1e4], [1, 1e4], 2, 0)).toEqual([10, 1000]);
    expect(movedRange({}, [2, 4], [0, 10], 1, -5)).toEqual([0, 2]);
    expect(movedRange({}, [2, 8], [0, 10], 0.5, 0)).toEqual([0, 10]);
  });
});

it("thins a long series without losing a spike or a gap, and shows every point once zoomed in", () => {
  const long = Array.from({ length: 50_000 }, (_, x) => ({
    x,
    y: x === 34_567 ? null : ({ 12_345: 99, 23_456: -99 }[x] ?? 0),
  }));
  const [panel] = lineFigure([]).panels;
  const thinned = visiblePoints(panel, long, [0, 50_000]);
  expect(thinned.length).toBeLessThan(1600);
  expect(thinned).toEqual(
    expect.arrayContaining([long[0], long[12_345], long[23_456], long[34_567], long.at(-1)]),
  );
  expect(visiblePoints(panel, long, [100, 200])).toEqual(long.slice(99, 202));
});
