/** The project file as it is saved: optional fields stay absent. The fields are declared in fields/. */
import type { Values } from "../fields/field.ts";
import type { PROJECT, SCENARIO } from "./fields/scenario.ts";

export type { Axis } from "../fields/field.ts";
export type { ImportedChip, ImportedSpectrum, Waveform, WaveformShape } from "../waveforms/kinds.ts";

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- An interface keeps its name in messages.
export interface Scenario extends Values<typeof SCENARIO> {}

export interface Project extends Values<typeof PROJECT> {
  scenarios: Scenario[];
}

type Part<Key extends keyof Scenario> = NonNullable<Scenario[Key]>;

export type Instrument = Part<"instrument">;
export type Sampling = Part<"sampling">;
export type LinkBudget = Part<"linkBudget">;
export type Unknown = Part<"unknowns">[number];
export type Retracker = Part<"retrackers">[number];
export type SimulationSettings = Part<"simulation">;
export type TradeStudy = Part<"tradeStudies">[number];
export type SpectralMask = NonNullable<Part<"optimise">["mask"]>;
export type MeasuredNoise = Part<"measuredNoise">;
export type RetrackingSettings = Part<"retracking">;

type Below<Key extends keyof Scenario> =
  Part<Key> extends unknown[] | string | number | boolean ? never : keyof Part<Key>;

/** "instrument.altitudeKm". */
export type FieldPath = { [Key in keyof Scenario]-?: Key | `${Key}.${Below<Key> & string}` }[keyof Scenario];
