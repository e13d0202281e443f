import { computeCurves } from "./curves.ts";

export const boundJobs = { curves: computeCurves };
