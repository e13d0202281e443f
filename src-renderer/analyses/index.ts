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
      {
        id: "accuracy",
        label: "Accuracy",
        help: "Each waveform’s least possible error, against signal level or wave height.",
        component: AccuracyView,
      },
      {
        id: "gain",
        label: "Gain",
        help: "How many decibels of signal each waveform saves over the first.",
        component: GainView,
      },
      {
        id: "map",
        label: "Where it wins",
        help: "A map of the winner over every signal level and sea.",
        component: MapView,
      },
      {
        id: "signals",
        label: "Signals",
        help: "Each waveform’s compressed pulse and spectrum.",
        component: SignalsView,
      },
      {
        id: "optimum",
        label: "Best waveform",
        help: "Searches for the spectrum with the lowest bound on this instrument.",
        component: OptimumView,
        edits: ["optimise"],
      },
    ],
  },
  {
    text: "Is it good enough?",
    views: [
      {
        id: "requirement",
        label: "Requirement",
        help: "The power that a required accuracy takes, and your margin.",
        component: RequirementView,
        edits: ["requiredRangeStdCm", "requiredRangeStd1HzCm"],
      },
    ],
  },
  {
    text: "What if?",
    views: [
      {
        id: "trade",
        label: "Trade study",
        help: "Varies one or two inputs, and shows what follows.",
        component: TradeView,
        edits: ["tradeStudies"],
      },
      {
        id: "train",
        label: "Pulse train",
        help: "What correlated pulses cost, and what delay-Doppler processing recovers.",
        component: TrainView,
      },
    ],
  },
  {
    text: "Can I trust it?",
    views: [
      {
        id: "echo",
        label: "Echo",
        help: "The mean echo that the numbers rest on, and how its samples correlate.",
        component: EchoView,
      },
      {
        id: "simulation",
        label: "Simulation",
        help: "Measures simulated echoes, to see whether an estimator reaches the bound.",
        component: SimulationView,
        edits: ["simulation"],
      },
      {
        id: "retracking",
        label: "Real echoes",
        help: "Fits echoes from a file, and sets their scatter beside the prediction.",
        component: RetrackingView,
        edits: ["retracking"],
      },
    ],
  },
];

export const VIEWS = QUESTIONS.flatMap(({ views }) => views);
