import { expect, test } from "vitest";
import { INSTRUMENT, LFM, run } from "../../scenarios.ts";

const upsets = async (changes) =>
  (await run(changes)).verdict.findings.filter(({ changesWinner }) => changesWinner);

test("the findings in which another waveform wins are marked, and no others", async () => {
  const { verdict } = await run({ operatingPoint: { q0Db: -37, sigmaZM: 0.25 } });
  const marked = verdict.findings.filter(({ changesWinner }) => changesWinner);
  expect(verdict.winner).toBe("msk");
  expect(marked.map(({ topic }) => topic)).toEqual(expect.arrayContaining(["snr", "sea", "receiver"]));
  for (const { topic, text, changesWinner = false } of verdict.findings) {
    if (["receiver", "sampling", "unknowns"].includes(topic))
      expect(changesWinner, text).toBe(text.includes("the verdict reverses"));
  }
});

test("nothing is marked where one waveform wins throughout, or stands alone", async () => {
  expect(
    await upsets({ instrument: { ...INSTRUMENT, receiverBandwidthMHz: 320 }, q0Db: [-50, -30] }),
  ).toEqual([]);
  expect(await upsets({ waveforms: [LFM] })).toEqual([]);
});
