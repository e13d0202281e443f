import {
  Chart,
  LinearScale,
  LineController,
  LineElement,
  type Plugin,
  type Point,
  PointElement,
} from "chart.js";
import zoomPlugin from "chartjs-plugin-zoom";
import { panelShapes, plotOf } from "../../src-core/presentation/figure/draw/panel-shapes.ts";
import { type Ranges, transformOf } from "../../src-core/presentation/figure/draw/scale.ts";
import { boxPath, type Plot, type Shape } from "../../src-core/presentation/figure/draw/shapes.ts";
import type { Size } from "../../src-core/presentation/figure/types.ts";
import { chartDatasets, chartOptions, gridShapes, rangeOf, type PanelState } from "./chart-options.ts";
import { paint } from "./paint.ts";

Chart.register(LineController, LineElement, PointElement, LinearScale, zoomPlugin);

/**
 * Tests and the benchmark read a chart through its canvas: `shown()` gives its content, and
 * `data-drawn-at` the time of its last drawing. The last drawing of any chart is also a performance mark.
 */
export type ChartCanvas = HTMLCanvasElement & { shown?: PanelChart["shown"] };

const DRAWN_MARK = "chart drawn";

/** One panel on one canvas. Chart.js draws the lines and letters the axes, and a plugin paints the panel's other shapes. */
export class PanelChart {
  readonly #chart: Chart<"line", Point[]>;
  readonly #onMoved: () => void;
  #state: PanelState;
  #size: Size;
  /** None where the plot has no room. */
  #shapes: Partial<Record<"grid" | "under" | "over" | "top", Shape[]>> = {};

  constructor(canvas: ChartCanvas, state: PanelState, onZoom: (ranges: Ranges) => void) {
    this.#state = state;
    this.#onMoved = () => onZoom(this.#rangesOf(this.#chart));
    Chart.defaults.font.family = getComputedStyle(canvas).fontFamily;
    this.#size = (canvas.parentElement ?? canvas).getBoundingClientRect();
    canvas.shown = () => this.shown();
    this.#chart = new Chart(canvas, {
      type: "line",
      data: { datasets: chartDatasets(state, this.#size.width) },
      options: chartOptions(state, this.#size, this.#onMoved),
      plugins: [this.#plugin()],
    });
  }

  get plot(): Plot {
    return this.#plotOf(this.#chart);
  }

  update(state: PanelState): void {
    if (state === this.#state) return;
    this.#state = state;
    this.#redraw();
  }

  destroy(): void {
    this.#chart.destroy();
  }

  /** Datasets are changed in place, which spares Chart.js building their controllers again. */
  #redraw(): void {
    const [state, { data, width, height }] = [this.#state, this.#chart];
    this.#size = { width, height };
    data.datasets = chartDatasets(state, width).map((dataset, i) =>
      Object.assign(data.datasets.at(i) ?? {}, dataset),
    );
    this.#chart.options = chartOptions(state, this.#size, this.#onMoved);
    this.#chart.update();
  }

  #rangesOf({ scales }: Pick<Chart, "scales">): Ranges {
    return { x: rangeOf(this.#state.panel.x, scales.x), y: rangeOf(this.#state.panel.y, scales.y) };
  }

  #plotOf(chart: Pick<Chart, "scales" | "chartArea">): Plot {
    return plotOf(this.#state.panel, this.#rangesOf(chart), chart.chartArea, this.#state.palette);
  }

  #plugin(): Plugin<"line"> {
    return {
      id: "shapes",
      // How many points a line needs, and how an axis's name wraps, depend on the size.
      resize: ({ canvas }, { size }) => {
        const hasChanged =
          Math.abs(size.width - this.#size.width) + Math.abs(size.height - this.#size.height) > 2;
        if (hasChanged) queueMicrotask(() => canvas.isConnected && this.#redraw());
      },
      afterUpdate: (chart) => {
        const { width, height } = chart.chartArea;
        const hasRoom = width > 20 && height > 20;
        const [{ panel }, plot] = [this.#state, this.#plotOf(chart)];
        this.#shapes = hasRoom ? { grid: gridShapes(panel, plot, chart), ...panelShapes(panel, plot) } : {};
      },
      beforeDatasetsDraw: ({ ctx, chartArea }) => {
        paint(ctx, this.#shapes.grid);
        paint(ctx, this.#shapes.under, boxPath(chartArea));
      },
      afterDatasetsDraw: ({ ctx, chartArea }) => {
        paint(ctx, this.#shapes.over, boxPath(chartArea));
        paint(ctx, this.#shapes.top);
      },
      afterDraw: ({ canvas }) => {
        canvas.dataset.drawnAt = String(performance.now());
        performance.clearMarks(DRAWN_MARK);
        performance.mark(DRAWN_MARK);
      },
    };
  }

  /** What the chart has on screen, read back from Chart.js. `texts` are the labels inside and beside the plot. */
  shown() {
    const { panel } = this.#state;
    const { x, y, box } = this.plot;
    const [backX, backY] = [transformOf(panel.x).back, transformOf(panel.y).back];
    return {
      title: panel.title,
      x: { label: panel.x.label, range: x.range },
      y: { label: panel.y.label, range: y.range },
      series: this.#chart.data.datasets.map(({ label, data }) => ({
        label,
        points: data.map(({ x, y }) => ({
          x: backX(x ?? NaN),
          y: y === null || Number.isNaN(y) ? null : backY(y),
        })),
      })),
      box,
      texts: (this.#shapes.top ?? []).flatMap((shape) => ("text" in shape ? [shape.text] : [])),
    };
  }
}
