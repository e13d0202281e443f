import fc from "fast-check";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { csvText } from "../../../../../../src-core/presentation/csv.ts";
import { resultsCsv, resultsJson } from "../../../../../../src-core/analyses/compare/present/export.ts";
import { JOINT, LFM, run } from "../scenarios.ts";

describe("CSV", () => {
  test("is plain for scripts, and marked as UTF-8 for Excel", () => {
    const rows = [["Высотомер σ₀", -1.5, null, NaN, 1.5e-7]];
    expect(csvText(["a", "b"], rows)).toBe("a,b\nВысотомер σ₀,-1.5,,,1.5e-7\n");
    expect(csvText(["a", "b"], rows, { excel: true, decimalComma: true })).toBe(
      "\uFEFFa;b\r\nВысотомер σ₀;-1,5;;;1,5e-7\r\n",
    );
  });

  test("takes tabs for the clipboard", () => {
    expect(csvText(["a\tb", "c"], [[-1.5, "=1"]], { tabs: true, decimalComma: true })).toBe(
      `"a\tb"\tc\n-1,5\t'=1\n`,
    );
  });

  test.each(["=1+1", "+1", "-2+3", "@SUM(A1)", "  =1", "\t1", "＝1"])(
    "makes %j inert, in the header too",
    (text) => {
      const { data } = Papa.parse(csvText([text], [[text]]), { delimiter: ",", skipEmptyLines: true });
      expect(data).toEqual([[`'${text}`], [`'${text}`]]);
    },
  );

  test("gives any other text back as it was", () => {
    const texts = fc
      .string({ unit: fc.constantFrom("a", "ж", " ", '"', ",", ";", "\n", "=") })
      .map((text) => `x${text}`);
    fc.assert(
      fc.property(fc.array(texts, { minLength: 1 }), fc.boolean(), (cells, decimalComma) => {
        const text = csvText(cells, [cells], { decimalComma });
        const { data } = Papa.parse(text, {
          delimiter: decimalComma ? ";" : ",",
          newline: "\n",
          skipEmptyLines: true,
        });
        expect(data).toEqual([cells, cells]);
      }),
      { seed: 4 },
    );
  });
});

describe("results", () => {
  const study = async () => ({
    scenarios: [
      await run({ id: "plain\u009b\u001b", waveforms: [LFM], sea: { sigmaZM: [1] }, q0Db: [-40] }),
      await run({
        id: "joint",
        waveforms: [LFM],
        sea: { sigmaZM: [0] },
        q0Db: [-40],
        unknowns: JOINT,
        retrackers: ["ls4"],
      }),
    ],
  });

  test("as CSV have the columns that some scenario asks for, with every digit", async () => {
    const result = await study();
    const [header, plain, joint] = resultsCsv(result).split("\n");
    expect(header).toBe(
      "scenario,waveform,sigmaZM,swhM,q0Db,echoSnrDb,delayStdNs,rangeStdCm,gainDb,swhStdCm,sigma0StdDb,ls4RangeStdCm",
    );
    const [first, second] = result.scenarios.map(({ rows }) => rows[0]);
    expect(plain).toBe(
      `plain\uFFFD\uFFFD,lfm,1,4,-40,${first.echoSnrDb},${first.delayStdNs},${first.rangeStdCm},0,,,`,
    );
    expect(joint.split(",").slice(-3)).toEqual([
      "",
      `${second.sigma0StdDb}`,
      `${second.retrackerRangeStdCm!.ls4}`,
    ]);
  });

  test("as JSON read back the same, and hold no raw control character", async () => {
    const result = await study();
    expect(JSON.parse(resultsJson(result))).toEqual(result);
    expect(resultsJson(result).replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
  });

  test.each([1, 500, 501, 1200])("as JSON keep each of %d rows on a line of its own", (count) => {
    const rows = Array.from({ length: count }, (_, q0Db) => ({ q0Db }));
    const verdict = { headline: "", winner: null, findings: [] };
    const result = { scenarios: ["a", "b"].map((id) => ({ id, verdict, warnings: [], rows })) };
    const text = resultsJson(result);
    expect(JSON.parse(text)).toEqual(result);
    expect(text.match(/^ {8}\{"q0Db":\d+\},?$/gm)).toHaveLength(2 * count);
  });
});
