import type { Block } from "../../../presentation/block.ts";
import { formatList } from "../../../text/format.ts";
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

const UPSETS: Partial<Record<Finding["topic"], string>> = {
  snr: "signal",
  sea: "sea",
  receiver: "receiver",
  sampling: "sampling",
  unknowns: "unknowns",
  peakPower: "limit on peak power",
  retrackers: "retracker",
};

/** What the winner depends on, in one line. Empty where no finding changes it. */
export function upsetsText(findings: Finding[]): string {
  const causes = findings.flatMap(({ topic, changesWinner }) => (changesWinner && UPSETS[topic]) || []);
  return causes.length > 0 ? `The winner changes with the ${formatList(causes)}.` : "";
}

export const headlineBlock = ({ headline }: Verdict, title?: string): Block => ({
  message: headline,
  role: "headline",
  title,
});

export const findingBlocks = ({ findings }: Verdict): Block[] =>
  findings.map(({ topic, text }) => ({ message: text, role: "finding", title: TOPIC_TITLES[topic] }));
