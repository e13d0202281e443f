/** The verdict on the waveform found, for the terminal, the report and JSON. */
import type { Block } from "../../../presentation/block.ts";
import { formatSigned } from "../../../text/format.ts";
import { cm } from "../../compare/compute/verdict/phrases.ts";
import { name, plainText, plainWarning, quantity, say, type Message } from "../../../presentation/message.ts";
import type { Optimum, OptimumFinding, SearchUpdate } from "../compute/types.ts";

export const TOPIC_TITLES: Record<OptimumFinding["topic"], string> = {
  limits: "Limits",
  sea: "Other seas",
  snr: "Other levels",
  receiver: "Receiver",
  unknowns: "Unknowns",
  retrackers: "Retrackers",
};

export const verdictBlocks = ({ headline, findings }: Optimum): Block[] => [
  { message: headline, role: "headline" },
  ...findings.map(({ topic, text }): Block => ({
    message: text,
    role: "finding",
    title: TOPIC_TITLES[topic],
  })),
];

export const plainOptimum = (optimum: Optimum): Optimum<string> => ({
  ...optimum,
  headline: plainText(optimum.headline),
  findings: optimum.findings.map(({ topic, text }) => ({ topic, text: plainText(text) })),
  warnings: optimum.warnings.map(plainWarning),
});

export const BEST_FOUND =
  "This is the best waveform found, not the best possible: the search has several starts, but the bound has local minima.";

export function progressText(update?: SearchUpdate): Message {
  if (!update) return "Starting the search…";
  const { rangeStdCm, over, gainDb } = update;
  return say`The best so far has a range bound of about ${cm(rangeStdCm)}${
    gainDb !== null && say`, a gain of ${quantity(formatSigned(gainDb, 2), "dB")} over ${name(over)}`
  }.`;
}
