/** Each field by itself, in the order in which a file is written. What ties fields together is in rules.ts. */
import * as z from "zod/mini";
import { quote } from "../text/format.ts";
import { closestWord } from "../text/suggest.ts";
import {
  choice,
  flag,
  isRecord,
  list,
  listOrObject,
  MISSING,
  number,
  numbers,
  object,
  refusal,
  text,
  wrongChoice,
} from "../fields/schema.ts";
import {
  LIMITS,
  MAX_NAME_LENGTH,
  MAX_NOISE_RECORDS,
  MAX_NOTES_LENGTH,
  MAX_RESULT_ROWS,
  MAX_SCENARIOS,
  MAX_TABLE_POINTS,
  MAX_WAVEFORMS,
  type Limit,
  RETRACKERS,
} from "./limits.ts";
import type { Project, Scenario } from "./types.ts";

export const PROJECT_FORMAT = "echobound-project";
export const PROJECT_VERSION = 1;

const optional = z.optional;
const id = text(MAX_NAME_LENGTH, 1);
const name = text(MAX_NAME_LENGTH);
const notes = text(MAX_NOTES_LENGTH);
const retracker = choice(RETRACKERS);
const step = z.number({ error: ({ input }) => refusal(input, "a number other than 0") });

const axis = (limit: Limit) =>
  listOrObject(
    numbers(limit, 1, MAX_RESULT_ROWS),
    object({ from: number(limit), to: number(limit), step }),
    "a list of numbers, or an object with from, to and step",
  );

const waveformOf = <const Kind extends string, Shape extends z.core.$ZodLooseShape>(
  kind: Kind,
  shape: Shape,
) => object({ id, kind: z.literal(kind), label: optional(name), ...shape });

const imported = { scaling: choice(["band", "asIs"]), peakFactorDb: optional(number(LIMITS.peakFactorDb)) };
const column = (limit: Limit) => numbers(limit, 2, MAX_TABLE_POINTS);

const waveformKinds = [
  waveformOf("lfm", {}),
  waveformOf("msk", {}),
  waveformOf("gaussian", {}),
  waveformOf("bpsk", {}),
  waveformOf("chirp", { timeBandwidth: number(LIMITS.timeBandwidth) }),
  waveformOf("rrc", { rollOff: number(LIMITS.rollOff) }),
  waveformOf("gmsk", { bt: number(LIMITS.bt) }),
  waveformOf("importedChip", {
    ...imported,
    timeNs: column(LIMITS.timeNs),
    amplitude: column(LIMITS.amplitude),
  }),
  waveformOf("importedSpectrum", {
    ...imported,
    frequencyMHz: column(LIMITS.frequencyMHz),
    power: column(LIMITS.power),
  }),
] as const;

const waveform = z.discriminatedUnion("kind", waveformKinds, {
  error: ({ input }) => {
    if (!isRecord(input)) return refusal(input, "an object with id and kind");
    const misspelt =
      "kind" in input ? undefined : Object.keys(input).find((key) => closestWord(key, ["kind"]));
    if (misspelt) return `${MISSING}, and there is no field ${quote(misspelt)}. Did you mean "kind"?`;
    return wrongChoice(
      input.kind,
      waveformKinds.map(({ shape }) => shape.kind.def.values[0]),
    );
  },
});

const instrument = object({
  preset: optional(name),
  altitudeKm: number(LIMITS.altitudeKm),
  beamwidthDeg: number(LIMITS.beamwidthDeg),
  bandwidthMHz: number(LIMITS.bandwidthMHz),
  pulses: number(LIMITS.pulses),
  earthCurvature: optional(flag),
  mispointingDeg: optional(number(LIMITS.mispointingDeg)),
  receiverBandwidthMHz: optional(number(LIMITS.receiverBandwidthMHz)),
  carrierGHz: optional(number(LIMITS.carrierGHz)),
  pulseRateHz: optional(number(LIMITS.pulseRateHz)),
});

const sampling = object({
  oversampling: number(LIMITS.oversampling),
  samples: number(LIMITS.samples),
  leadingEdgeSample: optional(number(LIMITS.leadingEdgeSample)),
  delayOffsets: optional(number(LIMITS.delayOffsets)),
});

const linkBudget = object({
  peakPowerW: number(LIMITS.peakPowerW),
  pulseLengthUs: number(LIMITS.pulseLengthUs),
  antennaGainDb: number(LIMITS.antennaGainDb),
  lossesDb: number(LIMITS.lossesDb),
  noiseTemperatureK: number(LIMITS.noiseTemperatureK),
});

const simulation = object({
  trials: number(LIMITS.trials),
  seed: number(LIMITS.seed),
  q0Db: optional(axis(LIMITS.q0Db)),
});

const measuredNoise = object({
  label: name,
  credit: optional(notes),
  binWidthM: optional(number(LIMITS.binWidthM)),
  swhM: numbers(LIMITS.swhM, 1, MAX_NOISE_RECORDS),
  rangeStdCm: numbers(LIMITS.rangeStdCm, 1, MAX_NOISE_RECORDS),
});

const retracking = object({
  path: optional(notes),
  estimator: retracker,
  firstGate: number(LIMITS.firstGate),
  lastGate: number(LIMITS.lastGate),
});

export const scenarioSchema: z.ZodMiniType<Scenario> = object({
  id,
  name: optional(name),
  notes: optional(notes),
  instrument,
  sampling,
  sea: object({ sigmaZM: axis(LIMITS.sigmaZM), sigma0Db: optional(number(LIMITS.sigma0Db)) }),
  q0Db: axis(LIMITS.q0Db),
  waveforms: list(waveform, "waveforms", 1, MAX_WAVEFORMS),
  unknowns: optional(list(choice(["delay", "swh", "sigma0"]), "unknowns", 1, 3)),
  retrackers: optional(list(retracker, "retrackers", 0, 3)),
  operatingPoint: optional(
    object({ q0Db: optional(number(LIMITS.q0Db)), sigmaZM: optional(number(LIMITS.sigmaZM)) }),
  ),
  linkBudget: optional(linkBudget),
  heldEqual: optional(choice(["energy", "peakPower"])),
  requiredRangeStdCm: optional(number(LIMITS.requiredRangeStdCm)),
  simulation: optional(simulation),
  measuredNoise: optional(measuredNoise),
  retracking: optional(retracking),
});

export const projectSchema: z.ZodMiniType<Project> = object({
  format: choice([PROJECT_FORMAT]),
  version: z.literal(PROJECT_VERSION, {
    error: ({ input }) => refusal(input, `the number ${PROJECT_VERSION}`),
  }),
  name,
  notes: optional(notes),
  scenarios: list(scenarioSchema, "scenarios", 1, MAX_SCENARIOS),
});
