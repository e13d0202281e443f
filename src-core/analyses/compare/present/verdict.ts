import type { Block } from "../../../presentation/block.ts";
import type { Finding, Verdict } from "../compute/types.ts";

export const TOPIC_TITLES: Record<Finding["topic"], string> = {
  snr: "Other levels",
  sea: "Other seas",
  allSeas: "One for all seas",
  receiver: "Receiver",
  sampling: "Sampling",
  unknowns: "Unknowns",
  peakPower: "Peak power",
  stretch: "Width",
  required: "Requirement",
  retrackers: "Retrackers",
  measured: "Flight data",
};

export const headlineBlock = ({ headline }: Verdict, title?: string): Block => ({
  message: headline,
  role: "headline",
  title,
});

export const findingBlocks = ({ findings }: Verdict): Block[] =>
  findings.map(({ topic, text }) => ({ message: text, role: "finding", title: TOPIC_TITLES[topic] }));
