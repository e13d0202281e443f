/** The numbers of a scenario that a what-if sweep can vary. */
import { MAX_ECHO_SNR_DB, SWH_PER_SIGMA_Z } from "../../../constants.ts";
import { LIMITS, type Limit } from "../../../scenario/limits.ts";
import type { Instrument, LinkBudget, Scenario } from "../../../scenario/types.ts";
import { operatingPointOf } from "../../../scenario/operating-point.ts";
import { windowOf } from "../../../scenario/setup.ts";
import { echoSnrOverQ0Db } from "../../../scenario/units.ts";
import { distinctLabels } from "../../../waveforms/labels.ts";
import type { SweepableParameter } from "../../compare/compute/detail-types.ts";
import { levelSpanDb, seaSpanM } from "../../compare/compute/spans.ts";

export interface Parameter extends SweepableParameter {
  /** Gives a new scenario. The old one's axes must hold its operating point and nothing else. */
  set(scenario: Scenario, value: number): Scenario;
}

type Range = [from: number, to: number];
type Group = SweepableParameter["group"];

const around = (value: number, factor = 2): Range => [value / factor, value * factor];

/** The default range is rounded, and kept within the limit and around the current value. */
function parameter(
  [id, name, group]: [id: string, name: string, group: Group],
  { min, max, unit = "", whole = false }: Limit,
  current: number | null,
  range: Range,
  set: Parameter["set"],
): Parameter {
  const [from, to] = range.map((end) => {
    const rounded = whole ? Math.round(end) : Number(end.toPrecision(3));
    return Math.min(max, Math.max(min, rounded));
  });
  const label = unit === "" ? name : `${name} (${unit})`;
  return {
    ...{ id, name, unit, label, group, whole, current, set },
    from: Math.min(from, current ?? from),
    to: Math.max(to, current ?? to),
  };
}

function instrumentParameters({ instrument, linkBudget }: Scenario): Parameter[] {
  type Field = keyof Instrument & keyof typeof LIMITS;
  const of = (field: Field, name: string, range: Range, current = instrument[field] ?? null): Parameter =>
    parameter([field, name, "Instrument"], LIMITS[field], current, range, (scenario, value) => ({
      ...scenario,
      instrument: { ...scenario.instrument, [field]: value },
    }));
  const { altitudeKm, beamwidthDeg, bandwidthMHz, pulses, mispointingDeg = 0, carrierGHz } = instrument;
  return [
    of("bandwidthMHz", "Bandwidth", around(bandwidthMHz)),
    of("receiverBandwidthMHz", "Receiver bandwidth", [0.75 * bandwidthMHz, 3 * bandwidthMHz]),
    of("altitudeKm", "Altitude", around(altitudeKm)),
    of("beamwidthDeg", "Beamwidth", [Math.max(beamwidthDeg / 3, mispointingDeg), 2 * beamwidthDeg]),
    of("mispointingDeg", "Mispointing", [0, beamwidthDeg / 2], mispointingDeg),
    of("pulses", "Pulses", around(pulses, 4)),
    // The carrier reaches the bounds only through the link budget.
    ...(linkBudget && carrierGHz ? [of("carrierGHz", "Carrier", around(carrierGHz, 3))] : []),
  ];
}

function samplingParameters({ sampling }: Scenario): Parameter[] {
  const window = windowOf(sampling);
  const of = (field: keyof typeof window, name: string, range: Range): Parameter =>
    parameter([field, name, "Sampling"], LIMITS[field], window[field], range, (scenario, value) => ({
      ...scenario,
      sampling: { ...scenario.sampling, [field]: value },
    }));
  const { samples, oversampling } = window;
  // Every point is a study of its own, so the range stops short of sizes that are slow.
  const mostSamples = Math.min(2 * samples, Math.max(samples, 512));
  return [
    of("oversampling", "Oversampling", [1, Math.max(4, oversampling)]),
    of("samples", "Samples", [Math.max(samples / 4, (sampling.leadingEdgeSample ?? 0) + 8), mostSamples]),
    of("leadingEdgeSample", "Leading edge sample", [samples / 8, Math.min((7 * samples) / 8, samples - 1)]),
    of("delayOffsets", "Delay offsets", [1, 16]),
  ];
}

function seaParameters(scenario: Scenario): Parameter[] {
  const { sigmaZM } = operatingPointOf(scenario);
  const [calmest, roughest] = seaSpanM(scenario);
  const sigma0Db = scenario.sea.sigma0Db ?? 0;
  const height = (id: string, name: string, limit: Limit, scale: number): Parameter =>
    parameter(
      [id, name, "Sea"],
      limit,
      scale * sigmaZM,
      [scale * calmest, scale * roughest],
      (old, value) => ({
        ...old,
        sea: { ...old.sea, sigmaZM: [value / scale] },
      }),
    );
  return [
    height("swhM", "Wave height", LIMITS.swhM, SWH_PER_SIGMA_Z),
    height("sigmaZM", "Sea elevation σz", LIMITS.sigmaZM, 1),
    parameter(
      ["sigma0Db", "Backscatter σ0", "Sea"],
      LIMITS.sigma0Db,
      sigma0Db,
      [sigma0Db - 10, sigma0Db + Math.floor(Math.min(10, headroomDb(scenario)))],
      (old, value) => ({ ...old, sea: { ...old.sea, sigma0Db: value } }),
    ),
  ];
}

const headroomDb = (scenario: Scenario): number =>
  MAX_ECHO_SNR_DB - echoSnrOverQ0Db(scenario) - operatingPointOf(scenario).q0Db;

function levelParameters(scenario: Scenario): Parameter[] {
  const { q0Db } = operatingPointOf(scenario);
  const [lowest, highest] = levelSpanDb(scenario);
  const of = (id: string, name: string, offsetDb: number): Parameter =>
    parameter(
      [id, name, "Signal level"],
      LIMITS.q0Db,
      q0Db + offsetDb,
      [Math.ceil(lowest + offsetDb), Math.floor(highest + offsetDb)],
      (old, value) => ({ ...old, linkBudget: undefined, q0Db: [value - offsetDb] }),
    );
  return [of("echoSnrDb", "Echo SNR", echoSnrOverQ0Db(scenario)), of("q0Db", "Signal level q0", 0)];
}

function linkBudgetParameters({ linkBudget }: Scenario): Parameter[] {
  if (!linkBudget) return [];
  const of = (field: keyof LinkBudget, name: string, range: Range): Parameter =>
    parameter([field, name, "Link budget"], LIMITS[field], linkBudget[field], range, (scenario, value) => ({
      ...scenario,
      linkBudget: { ...linkBudget, [field]: value },
    }));
  const { peakPowerW, pulseLengthUs, antennaGainDb, lossesDb, noiseTemperatureK } = linkBudget;
  return [
    of("peakPowerW", "Peak power", around(peakPowerW, 4)),
    of("pulseLengthUs", "Pulse length", around(pulseLengthUs, 4)),
    of("antennaGainDb", "Antenna gain", [antennaGainDb - 5, antennaGainDb + 5]),
    of("lossesDb", "Losses", [0, lossesDb + 6]),
    of("noiseTemperatureK", "Noise temperature", around(noiseTemperatureK)),
  ];
}

function waveformParameters({ waveforms, heldEqual }: Scenario): Parameter[] {
  const labels = distinctLabels(waveforms);
  return waveforms.flatMap((waveform, index) => {
    const of = (field: keyof typeof LIMITS, name: string, current: number, range: Range): Parameter[] => [
      parameter(
        [`${field}:${waveform.id}`, `${name} of ${labels[index]}`, "Waveforms"],
        LIMITS[field],
        current,
        range,
        (scenario, value) => ({
          ...scenario,
          waveforms: waveforms.with(index, { ...waveform, [field]: value }),
        }),
      ),
    ];
    if (waveform.kind === "chirp")
      return of("timeBandwidth", "Time-bandwidth product", waveform.timeBandwidth, [20, 10_000]);
    if (waveform.kind === "rrc") return of("rollOff", "Roll-off", waveform.rollOff, [0.05, 1]);
    if (waveform.kind === "gmsk") return of("bt", "BT", waveform.bt, [0.2, 1]);
    // An import's peak factor reaches the bounds only where peak power is held equal.
    if ("scaling" in waveform && heldEqual === "peakPower") {
      return of("peakFactorDb", "Peak factor", waveform.peakFactorDb ?? 0, [0, 6]);
    }
    return [];
  });
}

export const parametersOf = (scenario: Scenario): Parameter[] => [
  ...instrumentParameters(scenario),
  ...waveformParameters(scenario),
  ...seaParameters(scenario),
  ...levelParameters(scenario),
  ...linkBudgetParameters(scenario),
  ...samplingParameters(scenario),
];
