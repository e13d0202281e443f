import { runTrials } from "./trials.ts";

export const simulationJobs = { trials: runTrials };
