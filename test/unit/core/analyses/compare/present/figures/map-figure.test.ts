import { describe, expect, it } from "vitest";
import {
  painterOf,
  panelShapes,
  plotOf,
} from "../../../../../../../src-core/presentation/figure/draw/panel-shapes.ts";
import { fullRanges } from "../../../../../../../src-core/presentation/figure/draw/scale.ts";
import { readoutAt } from "../../../../../../../src-core/presentation/figure/readout.ts";
import { LIGHT } from "../../../../../../../src-core/presentation/figure/style.ts";
import { figureTables } from "../../../../../../../src-core/presentation/figure/table.ts";
import { winnerMap } from "../../../../../../../src-core/analyses/compare/present/figures/winner-map.ts";
import { runJobHere } from "../../../../../../../src-core/analyses/job.ts";
import { seaSweep } from "../../../../../../../src-core/analyses/compare/compute/details.ts";
import { computed, lineFigure, SCENARIO } from "../../computed.ts";

const BOX = { left: 0, top: 0, right: 800, bottom: 400 };
const plotFor = (figure) => plotOf(figure.panels[0], fullRanges(figure)[0], BOX, LIGHT);
const textsOf = (figure) =>
  panelShapes(figure.panels[0], plotFor(figure)).top.filter((shape) => "text" in shape);

/** Gains over "A" as functions of x, from 0 to 10. */
function gainFigure(gains) {
  const [x, y] = [
    [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10],
    [0, 1, 4],
  ];
  const rivals = Object.entries(gains).map(([label, gainAt], i) => ({
    label,
    waveformIndex: i + 1,
    gainDb: y.map(() => x.map(gainAt)),
  }));
  const reference = { label: "A", waveformIndex: 0 };
  return lineFigure([], {
    map: { kind: "gain", label: "Gain", x, y, reference, rivals, blankLabel: "Blank" },
  });
}

describe("a map of gains", () => {
  it("draws the break-even line where the gain is zero, and nowhere along the frame", () => {
    const figure = gainFigure({ B: (x) => x - 3.25 });
    const { path } = painterOf(figure.panels[0].map, plotFor(figure))
      .shapes()
      .find(({ stroke }) => stroke);
    const drawn = path.match(/[LQ][^MLQ]+/g).flatMap((step) => step.slice(1).split(" "));
    expect(new Set(drawn.map((pair) => pair.split(",")[0]))).toEqual(new Set(["260"]));
  });

  it("names each winner inside its own region, and the blank", () => {
    const figure = gainFigure({ B: (x) => (x > 8 ? null : x - 3), C: (x) => 3 * x - 15 });
    const placeOf = (name) => textsOf(figure).find(({ text }) => text === name).x / 80;
    const expected = { "A wins": [0, 3], "B wins": [3, 6], "C wins": [6, 8.5], Blank: [8.5, 10] };
    for (const [name, [from, to]] of Object.entries(expected)) {
      expect(placeOf(name), name).toBeGreaterThan(from);
      expect(placeOf(name), name).toBeLessThan(to);
    }
  });

  it("calls a map of rounding noise a tie, with no break-even line", () => {
    const figure = gainFigure({ B: (x) => 1e-9 * (-1) ** x });
    expect(painterOf(figure.panels[0].map, plotFor(figure)).shapes()).toEqual([]);
    expect(textsOf(figure).map(({ text }) => text)).toContain("Tie");
  });

  it("has a colour bar that spans the gains, with a step for the tie", () => {
    const figure = gainFigure({ B: (x) => 0.1 * x - 0.3 });
    const { edges, steps } = painterOf(figure.panels[0].map, plotFor(figure)).bar();
    expect(edges).toEqual(["−0.5", "−0.25", "−0.1", "+0.1", "+0.25", "+0.5", "+1"]);
    expect(steps[2]).toEqual([LIGHT.surface]);
    expect(new Set(steps.flat()).size).toBe(6);
  });

  it("reads out the gain between grid points, and calls a small one a tie", () => {
    const figure = gainFigure({ B: (x) => x - 3 });
    const readAt = (x) => readoutAt(figure.panels[0], plotFor(figure), 80 * x, 200);
    expect(readAt(5.5).lines[0].text).toBe("≈ +2.5 dB");
    expect([1, 3.05, 5.5].map((x) => readAt(x).heading.at(-1))).toEqual(["A wins", "Tie", "B wins"]);
  });
});

describe("the map of a study", () => {
  it("agrees with the study's own rows, and marks the operating point", async () => {
    const current = await computed();
    const figure = winnerMap(current, await seaSweep(current.scenario, runJobHere), { level: "q0" });
    const { rows } = figureTables(figure)[0];
    const [, , gainDb] = rows.find(([swhM, q0Db]) => swhM === 1 && Math.abs(q0Db + 30) < 1e-9);
    expect(gainDb).toBeCloseTo(current.result.operatingPoint.rows[1].gainDb, 6);
    expect(figure.panels[0].spots).toMatchObject([{ x: -30, y: 1 }]);
    expect(textsOf(figure).map(({ text }) => text)).toEqual(
      expect.arrayContaining(["LFM wins", "MSK wins", "Operating point"]),
    );
  });

  it("shows the bound itself for one waveform, one sea and one level", async () => {
    const current = await computed({
      waveforms: [SCENARIO.waveforms[1]],
      sea: { sigmaZM: [0.25] },
      q0Db: [-30],
      requiredRangeStdCm: 1,
    });
    const figure = winnerMap(current, await seaSweep(current.scenario, runJobHere), { level: "q0" });
    const plot = plotFor(figure);
    const { lines } = readoutAt(figure.panels[0], plot, plot.x.pixel(-30), plot.y.pixel(1));
    expect(lines[0].text).toBe(`≈ ${current.result.rows[0].rangeStdCm.toPrecision(2)} cm`);
    expect(figure.legend[0].label).toBe("Required: 1 cm");
  });
});
