import type { Question } from "../shell/view.ts";
import AccuracyView from "./compare/AccuracyView.svelte";
import EchoView from "./compare/EchoView.svelte";
import GainView from "./compare/GainView.svelte";
import MapView from "./compare/MapView.svelte";
import RequirementView from "./compare/RequirementView.svelte";
import SignalsView from "./compare/SignalsView.svelte";
import OptimumView from "./optimise/OptimumView.svelte";
import RetrackingView from "./retrack/RetrackingView.svelte";
import SimulationView from "./simulate/SimulationView.svelte";
import TradeView from "./sweep/TradeView.svelte";
import TrainView from "./train/TrainView.svelte";

/** The window's tabs, in the order in which a designer asks. */
export const QUESTIONS: Question[] = [
  {
    text: "Which waveform?",
    views: [
      { id: "accuracy", label: "Accuracy", component: AccuracyView },
      { id: "gain", label: "Gain", component: GainView },
      { id: "map", label: "Where it wins", component: MapView },
      { id: "signals", label: "Signals", component: SignalsView },
      { id: "optimum", label: "Best waveform", component: OptimumView, edits: ["optimise"] },
    ],
  },
  {
    text: "Is it good enough?",
    views: [
      {
        id: "requirement",
        label: "Requirement",
        component: RequirementView,
        edits: ["requiredRangeStdCm", "requiredRangeStd1HzCm"],
      },
    ],
  },
  {
    text: "What if?",
    views: [
      { id: "trade", label: "Trade study", component: TradeView, edits: ["tradeStudies"] },
      { id: "train", label: "Pulse train", component: TrainView },
    ],
  },
  {
    text: "Can I trust it?",
    views: [
      { id: "echo", label: "Echo", component: EchoView },
      { id: "simulation", label: "Simulation", component: SimulationView, edits: ["simulation"] },
      { id: "retracking", label: "Real echoes", component: RetrackingView, edits: ["retracking"] },
    ],
  },
];

export const VIEWS = QUESTIONS.flatMap(({ views }) => views);
