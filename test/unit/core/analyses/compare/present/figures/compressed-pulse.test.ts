import { expect, it } from "vitest";
import { compressedPulses } from "../../../../../../../src-core/analyses/compare/compute/details.ts";
import { compressedPulse } from "../../../../../../../src-core/analyses/compare/present/figures/compressed-pulse.ts";
import { compressedPulseTable } from "../../../../../../../src-core/analyses/compare/present/tables/compressed-pulse.ts";
import { runJobHere } from "../../../../../../../src-core/analyses/job.ts";
import { computed, SCENARIO } from "../../computed.ts";

const at = ({ points }, x) => points.find((point) => Math.abs(point.x - x) < 1e-9).y;

it("draws and tabulates the compressed pulse behind the scenario's window", async () => {
  const current = await computed({ instrument: { ...SCENARIO.instrument, receiverWindow: "hamming" } });
  const pulses = await compressedPulses(current.scenario, runJobHere);
  const [lfm] = compressedPulse(current, pulses).panels[0].series;
  expect(at(lfm, 0)).toBe(0);
  expect(at(lfm, 3.125)).toBeCloseTo(20 * Math.log10(0.23 / 0.54), 6);
  expect(compressedPulseTable(current, pulses).rows[0].cells).toEqual([
    "LFM",
    "4.07",
    "61.0",
    "−42.7",
    "−34.4",
    "1.34",
  ]);
});
