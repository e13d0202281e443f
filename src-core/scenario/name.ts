import type { Scenario } from "./types.ts";

export const scenarioName = ({ id, name }: Scenario): string => name?.trim() || id;
