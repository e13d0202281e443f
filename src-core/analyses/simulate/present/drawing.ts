/** What the figures of a simulation share. Each shows one estimator, with a panel for each waveform. */
import type { Figure, Guide, Panel, Point, Series } from "../../../presentation/figure/types.ts";
import type { Scenario } from "../../../scenario/types.ts";
import { capitalised, formatCount } from "../../../text/format.ts";
import { distinctLabels } from "../../../waveforms/labels.ts";
import type { FigureOptions } from "../../compare/present/figures/options.ts";
import { estimatorLabel, predictionWord } from "../compute/settings.ts";
import type { Estimator, SimulatedPoint, Simulation } from "../compute/types.ts";

export interface Subject {
  scenario: Scenario;
  estimator: Estimator;
  options: FigureOptions;
  /** As they are written: "500", and "Bound" or "Prediction". */
  trials: string;
  prediction: string;
}

export interface Drawing extends Pick<Figure, "title" | "caption">, Pick<Panel, "x" | "y"> {
  /** By label, in the order of drawing. Only the series "Simulated" takes the waveform's colour. */
  marks: Record<string, Series["mark"]>;
  /** From one waveform's points, a list for each mark. Notes follow the panel's title. */
  fill: (own: SimulatedPoint[]) => { lists: Point[][]; guides?: Guide[]; notes?: (string | false)[] };
}

export const simulatedFigure =
  (id: string, draw: (subject: Subject) => Drawing) =>
  (scenario: Scenario, simulation: Simulation, estimator: Estimator, options: FigureOptions = {}): Figure => {
    const name =
      estimator === "ml"
        ? `${capitalised(estimatorLabel(scenario, estimator))} estimator`
        : `${estimator} retracker`;
    const prediction = capitalised(predictionWord(scenario, estimator));
    const trials = formatCount(simulation.settings.trials);
    const { title, caption, x, y, marks, fill } = draw({ scenario, estimator, options, trials, prediction });
    // A panel's title names its waveform, so the legend only tells the marks apart.
    const legend = Object.entries(marks).map(([label, mark]) => ({ label, mark, waveformIndex: null }));
    const panels = distinctLabels(scenario.waveforms).map((label, index): Panel => {
      const { lists, guides, notes } = fill(simulation.points.filter((at) => at.waveformIndex === index));
      const series = lists.map((points, i) => ({
        ...legend[i],
        waveformIndex: legend[i].label === "Simulated" ? index : null,
        points,
      }));
      const note = notes?.filter(Boolean).join(", ");
      return {
        title: note ? `${label} (${note})` : label,
        x,
        y,
        series,
        guides,
        emptyText: "Not simulated yet.",
      };
    });
    return { id: `simulated-${id}-${estimator}`, title: `${name}: ${title}`, caption, panels, legend };
  };
