/** A train of correlated pulses, in the model's units: time in pulse intervals, delay in cells. */
import { EARTH_RADIUS_KM, SWH_PER_SIGMA_Z } from "../constants.ts";
import { wavelengthM } from "./link-budget.ts";
import type { Instrument, Scenario } from "./types.ts";
import { cellM, curvatureFactor } from "./units.ts";

export interface Train {
  /** The ring of sea at a delay of u cells has Doppler shifts of up to ±doppler·√u, in units of the pulse rate. */
  doppler: number;
  /** 4π·σv/(λ·PRF): the rms turn of a facet's phase from one pulse to the next, as the sea heaves. */
  heaveRad: number;
  /** M: the pulses that follow each other unbroken. Bursts are independent. */
  burstPulses: number;
  /** B: the Doppler beams that `sar3` forms. */
  beams: number;
}

type Flight = Pick<Scenario, "instrument" | "sea">;

/** The Earth's GM (WGS 84). */
const EARTH_GM_M3_PER_S2 = 3.986004418e14;
const USUAL_BEAMS = 64;

/** For a circular orbit. */
export const orbitalSpeedMps = ({ altitudeKm }: Instrument): number =>
  Math.sqrt(EARTH_GM_M3_PER_S2 / (1e3 * (EARTH_RADIUS_KM + altitudeKm)));

/** σv: the user's, or that of a wind sea of this height. */
export const verticalSpeedMps = ({ sea }: Flight, sigmaZM: number): number =>
  sea.verticalSpeedMps ?? Math.max(0.44 * Math.sqrt(SWH_PER_SIGMA_Z * sigmaZM), 0.1);

/** The sea's heave leaves exp(−½·(m·heaveRad)²) of the correlation of pulses m apart: 6·10⁻¹³ at this phase. */
const DECORRELATED_RAD = 7.5;

/** How far apart two pulses of an unbroken train may be and still be correlated. 0 where no two are. */
export const correlatedLags = (heaveRad: number): number => Math.floor(DECORRELATED_RAD / heaveRad);

/** The Doppler channels that a bound may take: four to each standard deviation of the sea's own Doppler shift. */
export const mostChannels = (heaveRad: number): number => Math.ceil((4 * Math.PI) / heaveRad);

/** With them go 33,500 channels. At 18 kHz a calm sea has 900 lags in Ka band, 2,400 in Ku and 6,000 in C. */
export const MAX_LAGS = 20_000;

/** Missions form 64. */
export const MAX_BEAMS = 1024;

/** Null where the pulses are taken as independent. */
export function trainOf(scenario: Flight, sigmaZM: number): Train | null {
  const { instrument } = scenario;
  const { correlatedPulses, carrierGHz, pulseRateHz, pulses, pulsesPerBurst, altitudeKm } = instrument;
  if (!correlatedPulses || carrierGHz === undefined || pulseRateHz === undefined) return null;
  const foldingSpeedMps = (wavelengthM(carrierGHz) * pulseRateHz) / 2;
  // x = c·u/(h·η) is the squared sine of the ring's angle from nadir.
  const xPerCell = (2 * cellM(instrument)) / (1e3 * altitudeKm * curvatureFactor(instrument));
  return {
    doppler: (orbitalSpeedMps(instrument) * Math.sqrt(xPerCell)) / foldingSpeedMps,
    heaveRad: (2 * Math.PI * verticalSpeedMps(scenario, sigmaZM)) / foldingSpeedMps,
    burstPulses: pulsesPerBurst ?? pulses,
    beams: pulsesPerBurst ?? Math.min(pulses, USUAL_BEAMS),
  };
}
