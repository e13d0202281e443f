import { expect, test } from "vitest";
import { withDifferences } from "../../../../../src-core/presentation/figure/differences.ts";
import { fullRanges } from "../../../../../src-core/presentation/figure/draw/scale.ts";
import { figureSvg } from "../../../../../src-core/presentation/figure/svg.ts";
import { lineFigure, points } from "../../analyses/compare/computed.ts";

const valuesIn = ({ series }) => series.map(({ points }) => points.map(({ y }) => y && +y.toFixed(9)));

test("a strip gives each curve's difference from the first, and leaves its gaps", () => {
  const figure = withDifferences(
    lineFigure([
      { points: points([1, 2], [2, 4], [3, null]) },
      { points: points([1, 1.9], [2, 5], [3, 1]) },
      { points: points([1, 7]), mark: "points", waveformIndex: null },
    ]),
  );
  expect(valuesIn(figure.panels[1])).toEqual([
    [0, 0, null],
    [-5, 25, null],
  ]);
  const [above, below] = fullRanges(figure);
  expect(below.x).toEqual(above.x);
  expect(figureSvg(figure, { width: 600, height: 500 })).toContain("vs s0 (%)");
});

test("a retracker is set against the same retracker, not against the bound", () => {
  const curve = (waveformIndex, variant, y) => ({ waveformIndex, variant, points: points([1, y]) });
  const { panels } = withDifferences(
    lineFigure([curve(0, 0, 1), curve(0, 2, 4), curve(1, 0, 0.9), curve(1, 2, 5)]),
  );
  expect(valuesIn(panels[1])).toEqual([[0], [-10], [25]]);
});

test("one waveform has nothing to differ from", () => {
  const figure = lineFigure([{ points: points([1, 2]) }]);
  expect(withDifferences(figure)).toBe(figure);
});
