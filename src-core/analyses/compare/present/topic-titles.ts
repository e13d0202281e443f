import type { Finding } from "../compute/types.ts";

export const TOPIC_TITLES: Record<Finding["topic"], string> = {
  snr: "Other levels",
  sea: "Other seas",
  allSeas: "One for all seas",
  receiver: "Receiver",
  unknowns: "Unknowns",
  peakPower: "Peak power",
  required: "Requirement",
  retrackers: "Retrackers",
  measured: "Flight data",
};
