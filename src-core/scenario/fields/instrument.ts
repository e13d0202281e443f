/** The fields that a preset sets. What a field owes to the others is in ../relations.ts and ../rules.ts. */
import { around, choice, flag, number, text } from "../../fields/declare.ts";
import { range, whole } from "../../fields/limit.ts";
import { formatGiven } from "../../text/format.ts";
import { allocatedBand } from "../bands.ts";
import { MAX_NAME_LENGTH, MAX_SAMPLES } from "../limits.ts";

function carrierText(carrierGHz: number): string {
  const band = allocatedBand(carrierGHz);
  return formatGiven(carrierGHz, band ? `GHz (${band.name})` : "GHz");
}

const RECEIVER_WINDOWS = {
  none: { name: "None", help: "The filter is matched to the waveform." },
  hamming: {
    name: "Hamming",
    short: "Hamming",
    help: "A taper across W: lower sidelobes, noisier retrackers.",
  },
};

export const INSTRUMENT = {
  preset: text("Preset", [0, MAX_NAME_LENGTH], {
    help: "The preset that the values started from. It sets no value.",
    absent: "none",
  }),
  altitudeKm: number("Altitude", range(100, 40_000, "km"), { help: "Above the sea.", sweep: around(2) }),
  beamwidthDeg: number("Beamwidth", range(0.01, 10, "°"), { help: "Full width at 3 dB." }),
  bandwidthMHz: number("Bandwidth", range(1, 10_000, "MHz"), {
    help: "The allotted band.",
    label: "Bandwidth W",
    sweep: around(2),
  }),
  pulses: number("Pulses", whole(1, 1e6), {
    help: "Sent in one measurement.",
    sweep: around(4),
  }),
  earthCurvature: flag("Earth curvature", {
    help: "A curved sea leaves the pulse’s ring sooner.",
    place: "Antenna and receiver",
    report: { name: "Earth", text: (curved) => (curved ? "curved" : "flat") },
  }),
  mispointingDeg: number("Mispointing", range(0, 10, "°"), {
    help: "The antenna’s angle off nadir.",
    default: 0,
    place: "Antenna and receiver",
    step: 0.05,
  }),
  receiverBandwidthMHz: number("Receiver bandwidth", range(0.1, 200_000, "MHz"), {
    help: "An ideal filter ahead of the sampler.",
    absent: "unlimited",
    place: "Antenna and receiver",
    report: { name: "Receiver", always: true },
  }),
  carrierGHz: number("Carrier", range(0.1, 300, "GHz"), {
    help: "The band’s centre.",
    absent: "not given",
    place: "Carrier and pulse train",
    sweep: around(3),
    report: { text: carrierText },
  }),
  pulseRateHz: number("Pulse rate", range(1, 1e6, "Hz"), {
    help: "Pulses a second.",
    sweep: around(4),
    absent: "not given",
    place: "Carrier and pulse train",
  }),
  pulsesPerBurst: number("Pulses a burst", whole(1, 1e6), {
    help: "They follow each other at the pulse rate. Bursts are independent.",
    advanced: true,
    absent: "unbroken",
    place: "Carrier and pulse train",
  }),
  correlatedPulses: flag("Correlated pulses", {
    help: "Close pulses see much the same sea, as they do in flight.",
    place: "Carrier and pulse train",
    report: { name: "Pulse model", text: (correlated) => (correlated ? "correlated" : "independent") },
  }),
  measurementRateHz: number("Measurement rate", range(0.001, 1e6, "Hz"), {
    help: "For the noise at 1 Hz. Left out, it is the pulse rate over the pulses.",
    absent: "automatic",
    sweep: around(4),
    place: "Carrier and pulse train",
  }),
  receiverWindow: choice("Receiver window", RECEIVER_WINDOWS, {
    help: "A taper across the band W.",
    advanced: true,
    default: "none",
    place: "Antenna and receiver",
  }),
};

export const SAMPLING = {
  oversampling: number("Oversampling", range(0.25, 16), {
    help: "Samples in 1/W.",
    step: 0.25,
    sweep: (oversampling) => [1, Math.max(4, oversampling)],
  }),
  samples: number("Samples", whole(2, MAX_SAMPLES), { help: "Gates in the range window." }),
  leadingEdgeSample: number("Leading edge sample", whole(0, MAX_SAMPLES - 1), {
    help: "The sample at mean sea level, counted from 0.",
    advanced: true,
    absent: "middle",
    label: "Leading edge at",
    report: { name: "Leading edge", text: (sample) => `sample ${sample}` },
  }),
  delayOffsets: number("Delay offsets", whole(1, 64), {
    help: "True delays within a sample to average over.",
    advanced: true,
    default: 8,
    sweep: () => [1, 16],
  }),
};

export const LINK_BUDGET = {
  peakPowerW: number("Peak power", range(0.001, 1e7, "W"), { help: "At the transmitter.", sweep: around(4) }),
  pulseLengthUs: number("Pulse length", range(0.0001, 100_000, "µs"), {
    help: "Before compression.",
    sweep: around(4),
  }),
  antennaGainDb: number("Antenna gain", range(0, 100, "dB"), {
    help: "One way. Left out, it follows the beamwidth.",
    absent: "from the beamwidth",
    step: 0.5,
    sweep: (db) => [db - 5, db + 5],
  }),
  lossesDb: number("Losses", range(0, 60, "dB"), {
    help: "Feed and atmosphere, both ways.",
    step: 0.5,
    sweep: (db) => [0, db + 6],
  }),
  noiseTemperatureK: number("Noise temperature", range(1, 100_000, "K"), {
    help: "Of the whole system, antenna included.",
    sweep: around(2),
  }),
};
