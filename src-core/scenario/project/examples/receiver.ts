import type { Project, Scenario } from "../../types.ts";
import { paperScenario } from "./paper.ts";

const unlimited: Scenario = {
  ...paperScenario,
  id: "unlimited",
  name: "Unlimited receiver",
  sea: { sigmaZM: [0, 0.25, 1] },
  operatingPoint: { q0Db: -30, sigmaZM: 0 },
};

const behind = (receiverBandwidthMHz: number): Scenario => ({
  ...unlimited,
  id: `receiver-${receiverBandwidthMHz}`,
  name: `${receiverBandwidthMHz} MHz receiver`,
  instrument: { ...unlimited.instrument, receiverBandwidthMHz },
});

export const receiver: Project = {
  format: "echobound-project",
  version: 1,
  name: "What the receiver’s bandwidth does to MSK",
  notes:
    "MSK owes its gain to the 1% of its power that lies outside the allotted 320 MHz. The three scenarios differ " +
    "only in how much of that the receiver lets through. On a calm sea at q0 = −30 dB, MSK gains 7.5 dB with no " +
    "filter, and loses 1.5 dB behind a filter just 320 MHz wide.",
  scenarios: [unlimited, behind(500), behind(320)],
};
