/** Instruments to start from. Whatever is not a published figure is listed among a preset's assumptions. */
import { FLIGHT_NOISE } from "./flight-noise.ts";
import type {
  Instrument,
  LinkBudget,
  MeasuredNoise,
  Retracker,
  Sampling,
  Scenario,
  Unknown,
} from "./types.ts";
import { echoSnrOverQ0Db } from "./units.ts";

type Values = Partial<Instrument & Sampling & LinkBudget & { sigma0Db: number }>;

export interface Preset {
  id: string;
  name: string;
  source: string;
  /** By the value that each is about. */
  assumptions: Partial<Record<keyof Values, string>>;
  instrument: Instrument;
  sampling: Sampling;
  sigma0Db: number;
  unknowns?: Unknown[];
  /** Those that the mission flies. */
  retrackers?: Retracker[];
  /** Only where the peak power and the pulse length are known. */
  linkBudget?: LinkBudget;
  /** The operating level, where no link budget sets it. */
  q0Db?: number;
  measured?: MeasuredNoise[];
}

export const PAPER_CITATION =
  "A. E. Zhesterev and V. P. Ipatov, “Optimal estimate of the satellite altimeter echo-signal delay from " +
  "correlated observation samples under rough sea state”.";

const KU = { bandwidthMHz: 320, earthCurvature: true, carrierGHz: 13.575 };
const RECEIVER = { lossesDb: 3, noiseTemperatureK: 600 };

const RECEIVER_ASSUMED = {
  lossesDb: "Losses of 3 dB are assumed.",
  noiseTemperatureK: "A noise temperature of 600 K is assumed.",
};
const GAIN_ASSUMED = "An antenna gain of 42 dB is assumed from the beamwidth.";
/** About what Jason's link budget gives. */
const USUAL_ECHO_SNR_DB = 15;
const NO_BUDGET = {
  peakPowerW:
    "No source was found for the peak power or the pulse length, so there is no link budget. " +
    `The preset assumes an echo SNR of ${USUAL_ECHO_SNR_DB} dB, as Jason has.`,
};
const SIGMA0_DB = 11;

const unsourced = (what: string): string => `${what} is not firmly sourced.`;

const TABLES = "the instrument tables of WHALES, SMRT, pysamosa and DeDop";
const MISSION_SOURCE = `The instrument pages of AVISO and ESA, and ${TABLES}.`;

const gates = (samples: number, leadingEdgeSample: number, oversampling = 1): Sampling => ({
  oversampling,
  samples,
  leadingEdgeSample,
});

function usualLevelDb(instrument: Instrument): number {
  const overDb = echoSnrOverQ0Db({ instrument, sea: { sigmaZM: [], sigma0Db: SIGMA0_DB } });
  return Number((USUAL_ECHO_SNR_DB - overDb).toFixed(2));
}

/** In flight nothing about the sea is known, and pulses are as correlated as their rate makes them. */
const mission = (preset: Omit<Preset, "source" | "sigma0Db">, source = MISSION_SOURCE): Preset => ({
  unknowns: ["delay", "swh", "sigma0"],
  retrackers: ["ls4"],
  ...preset,
  source,
  instrument: { ...preset.instrument, ...(preset.instrument.pulseRateHz && { correlatedPulses: true }) },
  sigma0Db: SIGMA0_DB,
  ...(!preset.linkBudget && { q0Db: usualLevelDb(preset.instrument) }),
  assumptions: {
    ...preset.assumptions,
    ...(preset.linkBudget ? RECEIVER_ASSUMED : NO_BUDGET),
    sigma0Db: `The backscatter σ0 is taken as ${SIGMA0_DB} dB, a typical ocean value.`,
  },
});

const CRYOSAT = {
  source: `ESA’s instrument pages and CryoSat-2 L1b files, Wingham et al. 2006, and ${TABLES}.`,
  assumptions: {
    beamwidthDeg: "The elliptical beam of 1.08° × 1.2° is taken as a round one of 1.14°.",
    leadingEdgeSample: unsourced("The leading edge at gate 34"),
  },
  instrument: { ...KU, altitudeKm: 717, beamwidthDeg: 1.14 },
  rest: {
    sampling: gates(128, 34),
    linkBudget: { peakPowerW: 25, pulseLengthUs: 44.8, antennaGainDb: 42.6, ...RECEIVER },
  },
};

const SENTINEL_3 = {
  instrument: { ...KU, altitudeKm: 814.5, beamwidthDeg: 1.35, measurementRateHz: 20 },
  rest: {
    sampling: gates(128, 44),
    linkBudget: { peakPowerW: 7, pulseLengthUs: 44.8, antennaGainDb: 41.9, ...RECEIVER },
  },
};

export const PRESETS: readonly Preset[] = [
  {
    id: "paper",
    name: "Zhesterev and Ipatov",
    source: PAPER_CITATION,
    assumptions: {
      samples:
        "The paper gives no number of samples: 192, centred on the leading edge, hold its roughest sea.",
      earthCurvature: "The Earth is flat, as in the paper.",
      sigma0Db: "The backscatter σ0 is taken as 0 dB.",
    },
    instrument: { altitudeKm: 1000, beamwidthDeg: 1.2, bandwidthMHz: 320, pulses: 100 },
    sampling: { oversampling: 2, samples: 192 },
    sigma0Db: 0,
    q0Db: -35,
  },
  mission({
    id: "jason",
    name: "Jason-2/3, Ku band",
    assumptions: {
      pulseRateHz: "The pulse rate of 1800 Hz is derived from 90 pulses in each 20 Hz echo.",
      antennaGainDb: GAIN_ASSUMED,
    },
    instrument: { ...KU, altitudeKm: 1336, beamwidthDeg: 1.28, pulses: 90, pulseRateHz: 1800 },
    sampling: gates(104, 31),
    linkBudget: { peakPowerW: 7, pulseLengthUs: 105, antennaGainDb: 42, ...RECEIVER },
    retrackers: ["ls3", "ls4"],
    measured: [FLIGHT_NOISE.jason],
  }),
  mission({
    id: "swot-nadir",
    name: "SWOT nadir altimeter",
    assumptions: {
      pulseRateHz:
        "No source was found for the pulse rate, so the pulses are taken as independent. That understates the noise.",
    },
    instrument: { ...KU, altitudeKm: 890.6, beamwidthDeg: 1.28, pulses: 90, measurementRateHz: 20 },
    sampling: gates(104, 31),
  }),
  mission({
    id: "envisat",
    name: "Envisat RA-2",
    assumptions: { pulses: "The 100 pulses in an echo are not firmly sourced.", antennaGainDb: GAIN_ASSUMED },
    instrument: {
      ...KU,
      altitudeKm: 800,
      beamwidthDeg: 1.33,
      pulses: 100,
      pulseRateHz: 1795,
      receiverWindow: "hamming",
    },
    sampling: gates(128, 45),
    linkBudget: { peakPowerW: 60, pulseLengthUs: 20, antennaGainDb: 42, ...RECEIVER },
    retrackers: ["ls3", "ls4"],
    measured: [FLIGHT_NOISE.envisat],
  }),
  mission({
    id: "saral",
    name: "SARAL/AltiKa",
    assumptions: { pulseRateHz: "The pulse rate of 3840 Hz is derived from 96 pulses in each 40 Hz echo." },
    instrument: {
      altitudeKm: 800,
      beamwidthDeg: 0.605,
      bandwidthMHz: 480,
      pulses: 96,
      earthCurvature: true,
      carrierGHz: 35.75,
      pulseRateHz: 3840,
    },
    sampling: gates(128, 51),
  }),
  mission(
    {
      id: "cryosat-2",
      name: "CryoSat-2, low-resolution mode",
      assumptions: { ...CRYOSAT.assumptions, pulseRateHz: unsourced("The pulse rate of 2000 Hz") },
      instrument: { ...CRYOSAT.instrument, pulses: 91, pulseRateHz: 2000 },
      ...CRYOSAT.rest,
    },
    CRYOSAT.source,
  ),
  mission(
    {
      id: "cryosat-2-sar",
      name: "CryoSat-2, SAR mode",
      assumptions: {
        ...CRYOSAT.assumptions,
        pulses: "The 256 pulses are the four bursts that make an echo.",
        measurementRateHz: "The measurement rate is derived from about 85 bursts a second.",
      },
      instrument: {
        ...CRYOSAT.instrument,
        pulses: 256,
        pulseRateHz: 18_182,
        pulsesPerBurst: 64,
        measurementRateHz: 21.25,
      },
      ...CRYOSAT.rest,
      retrackers: ["ls4", "sar3"],
    },
    CRYOSAT.source,
  ),
  mission({
    id: "sentinel-3",
    name: "Sentinel-3, low-resolution mode",
    assumptions: {
      pulses: unsourced("The count of 84 pulses"),
      pulseRateHz: unsourced("The pulse rate of 1900 Hz"),
    },
    instrument: { ...SENTINEL_3.instrument, pulses: 84, pulseRateHz: 1900 },
    ...SENTINEL_3.rest,
  }),
  mission({
    id: "sentinel-3-sar",
    name: "Sentinel-3, SAR mode",
    assumptions: { pulses: "The 251 pulses are those of 50 ms, at 78.53 bursts a second." },
    instrument: { ...SENTINEL_3.instrument, pulses: 251, pulseRateHz: 17_825, pulsesPerBurst: 64 },
    ...SENTINEL_3.rest,
    retrackers: ["ls4", "sar3"],
    measured: [FLIGHT_NOISE.sentinel3Sar, FLIGHT_NOISE.sentinel3Plrm],
  }),
  mission({
    id: "sentinel-6",
    name: "Sentinel-6",
    assumptions: {
      pulses: "The 460 pulses in an echo are derived from the pulse rate.",
      pulseRateHz: "The pulse rate is the middle of its range, 9076 to 9280 Hz.",
      leadingEdgeSample: unsourced("The leading edge at gate 64"),
      peakPowerW: unsourced("The peak power"),
      pulseLengthUs: unsourced("The pulse length"),
      antennaGainDb: unsourced("The antenna gain"),
    },
    instrument: { ...KU, altitudeKm: 1336, beamwidthDeg: 1.33, pulses: 460, pulseRateHz: 9178 },
    // Gates of 2.532 ns are a rate of 395 MHz.
    sampling: gates(256, 64, 395 / 320),
    linkBudget: { peakPowerW: 7.5, pulseLengthUs: 32, antennaGainDb: 42.1, ...RECEIVER },
    retrackers: ["ls4", "sar3"],
    measured: [FLIGHT_NOISE.sentinel6Lr, FLIGHT_NOISE.sentinel6Hr],
  }),
];

/** The preset that a scenario started from, if this version knows it. */
export const presetOf = ({ instrument }: Pick<Scenario, "instrument">): Preset | undefined =>
  PRESETS.find(({ id }) => id === instrument.preset);
