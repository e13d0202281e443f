import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { plotOf } from "../../../../../src-core/presentation/figure/draw/panel-shapes.ts";
import { shorten, textWidth, wrap } from "../../../../../src-core/presentation/figure/draw/text.ts";
import { readoutAt } from "../../../../../src-core/presentation/figure/readout.ts";
import { DARK, LIGHT, seriesStyle } from "../../../../../src-core/presentation/figure/style.ts";
import { figureSvg } from "../../../../../src-core/presentation/figure/svg.ts";
import { figureTables } from "../../../../../src-core/presentation/figure/table.ts";
import { lineFigure, points } from "../../analyses/compare/computed.ts";

const SIZE = { width: 600, height: 400 };

const textsIn = (svg) =>
  [...svg.matchAll(/<text x="([^"]+)" y="([^"]+)"[^>]*>([^<]*)</g)].map(([, x, y, text]) => ({
    x: Number(x),
    y: Number(y),
    text,
  }));

/** The last line in the first waveform's colour: the one before it is the legend's. */
const curveIn = (svg) => [...svg.matchAll(/<path d="([^"]+)" fill="none" stroke="#0068b0"/g)].at(-1)[1];

describe("an SVG", () => {
  it("puts a curve's points at the ticks that name their values", () => {
    const svg = figureSvg(
      lineFigure([{ points: points([0, 1], [40, 10], [80, 100]) }], { y: { label: "y", scale: "log" } }),
      SIZE,
    );
    const [x, y] = curveIn(svg).split("L")[1].split(",").map(Number);
    expect(textsIn(svg).find(({ text }) => text === "40").x).toBeCloseTo(x, 1);
    expect(textsIn(svg).findLast(({ text }) => text === "10").y - 0.35 * 11).toBeCloseTo(y, 1);
  });

  it("sets a spot's label nearer to it than to the spot below, even where curves are in the way", () => {
    const levels = [50, 52, 54, 56, 58, 60];
    const figure = lineFigure(
      [0, 100, ...levels].map((y) => ({ points: points([0, y], [80, y]) })),
      {
        spots: [
          { x: 40, y: 50, waveformIndex: 0, label: "Upper" },
          { x: 40, y: 43, waveformIndex: 0 },
        ],
      },
    );
    const texts = textsIn(figureSvg(figure, SIZE));
    const yOf = (wanted) => texts.findLast(({ text }) => text === wanted).y;
    const level = 40 + (20 * (yOf("Upper") - yOf("40"))) / (yOf("60") - yOf("40"));
    expect(level).toBeGreaterThan(46.5);
  });

  it("breaks a line at a null, and marks a point that stands alone", () => {
    const svg = figureSvg(
      lineFigure([{ points: points([0, 1], [1, 2], [2, null], [3, 3], [4, null], [5, 1], [6, 2]) }]),
      SIZE,
    );
    expect(curveIn(svg).match(/M/g)).toHaveLength(3);
    expect(svg.match(/translate\([^)]+\)" fill="#0068b0"/g)).toHaveLength(1);
  });

  it("says so where there is nothing to draw", () => {
    const svg = figureSvg(
      lineFigure([{ points: points([0, null]) }], { emptyText: "Not identifiable" }),
      SIZE,
    );
    expect(textsIn(svg).map(({ text }) => text)).toContain("Not identifiable");
  });

  it("keeps users' text as text, and replaces what XML forbids", () => {
    const label = '<b a="1">&\u0000\uFFFF\uD800σ₀🌊';
    const figure = lineFigure([{ label, points: points([0, 1], [1, 2]) }], {
      title: label,
      x: { label },
      guides: [{ axis: "y", value: 1.5, label }],
    });
    const svg = figureSvg({ ...figure, title: label, caption: label }, SIZE, { titled: true });
    expect(svg.split("&lt;b a=&quot;1&quot;&gt;&amp;\uFFFD\uFFFD\uFFFDσ₀🌊")).toHaveLength(8);
    expect(svg).not.toContain("<b");
  });

  it("holds only finite numbers, whatever the values", () => {
    const value = fc.oneof(
      fc.constantFrom(null, 0, NaN, Infinity, 1e-30, -1e30),
      fc.double({ min: -1e6, max: 1e6, noNaN: true }),
    );
    const series = fc.record({
      mark: fc.constantFrom("line", "points", "bars"),
      marked: fc.boolean(),
      points: fc
        .array(value, { maxLength: 6 })
        .map((ys) => ys.map((y, x) => ({ x, y, low: y - 1, high: y + 1 }))),
    });
    fc.assert(
      fc.property(fc.array(series, { maxLength: 3 }), fc.constantFrom("linear", "log"), (all, scale) => {
        expect(figureSvg(lineFigure(all, { y: { label: "y", scale } }), SIZE)).not.toMatch(
          /NaN|Infinity|undefined/,
        );
      }),
      { seed: 2, numRuns: 400 },
    );
  });

  it("fits a legend of long names without overlap, and keeps the names apart", () => {
    const series = [1, 2, 3, 4, 5, 6, 7, 8].map((n) => ({
      label: `${"Высотомер ".repeat(25)}№${n}`,
      points: points([0, n], [1, n]),
    }));
    const entries = textsIn(figureSvg(lineFigure(series), SIZE)).filter(({ text }) => text.includes("№"));
    expect(new Set(entries.map(({ text }) => text)).size).toBe(8);
    entries.forEach(({ x, y, text }, i) => {
      expect(y).toBeLessThan(SIZE.height / 3);
      expect(x + textWidth(text, 12)).toBeLessThan(
        entries[i + 1]?.y === y ? entries[i + 1].x - 28 : SIZE.width,
      );
    });
  });
});

it("wraps and shortens any text to its width, and leaves a short one alone", () => {
  expect(wrap("one two three", 12, 60, 2)).toEqual(["one two", "three"]);
  expect(shorten("MSK", 12, 60)).toBe("MSK");
  fc.assert(
    fc.property(
      fc.string({ unit: "grapheme", maxLength: 80 }),
      fc.integer({ min: 20, max: 300 }),
      (text, width) => {
        const lines = wrap(text, 12, width, 3);
        expect(lines.length).toBeLessThanOrEqual(3);
        for (const line of lines) expect(textWidth(line, 12)).toBeLessThan(width + 1e-6);
      },
    ),
    { seed: 3 },
  );
});

describe("styles", () => {
  const luminance = (hex) =>
    [0.2126, 0.7152, 0.0722].reduce((sum, weight, i) => {
      const level = parseInt(hex.slice(1 + 2 * i, 3 + 2 * i), 16) / 255;
      return sum + weight * ((level + 0.055) / 1.055) ** 2.4;
    }, 0.05);

  it("stand out 3:1 from the surface in both themes", () => {
    for (const { surface, waveforms } of [LIGHT, DARK]) {
      for (const colour of waveforms) {
        const ratio = luminance(colour) / luminance(surface);
        expect(Math.max(ratio, 1 / ratio), colour).toBeGreaterThanOrEqual(3);
      }
    }
  });

  it("tell the most waveforms that a scenario can have apart without colour", () => {
    const looks = Array.from({ length: 32 }, (_, waveformIndex) =>
      seriesStyle({ mark: "line", marked: true, waveformIndex }),
    );
    expect(new Set(looks.map(({ dash, marker }) => dash.join() + marker)).size).toBe(32);
  });
});

describe("a figure's numbers", () => {
  const figure = lineFigure([
    { points: points([0, 1.23456], [10, null]) },
    {
      mark: "points",
      points: [
        { x: 0, y: 3, low: 2, high: 4 },
        { x: 5, y: 7 },
      ],
    },
  ]);

  it("make a table at full precision, with empty cells where a series has no value", () => {
    expect(figureTables(figure)).toEqual([
      {
        header: ["x", "s0: y", "s1: y", "s1: y, low", "s1: y, high"],
        rows: [
          [0, 1.23456, 3, 2, 4],
          [5, null, 7, null, null],
          [10, null, null, null, null],
        ],
      },
    ]);
  });

  it("are read out for the series that have a point at the pointer", () => {
    const plot = plotOf(
      figure.panels[0],
      { x: [0, 10], y: [0, 10] },
      { left: 0, top: 0, right: 100, bottom: 100 },
      LIGHT,
    );
    const textsAt = (x, y) => readoutAt(figure.panels[0], plot, x, y)?.lines.map(({ text }) => text);
    expect(textsAt(3, 80)).toEqual(["1.23", "3.00 (2.00 to 4.00)"]);
    expect(textsAt(48, 30)).toEqual(["7.00"]);
    expect(textsAt(120, 30)).toBeUndefined();
  });
});
