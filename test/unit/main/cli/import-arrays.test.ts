import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { importFiles } from "../../../../src-main/cli/import-files.ts";
import { scratchFolder } from "../../../cli/echobound.ts";
import { added, chirpRow, lines } from "../../core/scenario/imports/lab.ts";

const row = chirpRow(50, 4);
const rows = Array.from({ length: 200 }, (_, i) => row(i));
const { scenario, shape } = added(lines("time (ns),I,Q", 200, row), { asIs: true });
const parts = rows.flatMap(([, i, q]) => [i, q]);

it.each([
  ["a complex vector", "<c16", "200,", parts, { sampleRate: 1280 }],
  ["a complex row", "<c16", "1, 200", parts, { sampleRate: 1280 }],
  [
    "complex rows of times and samples",
    "<c16",
    "2, 200",
    [...rows.flatMap(([time]) => [time, 0]), ...parts],
    { units: ["ns"] },
  ],
  [
    "rows of times, I and Q",
    "<f8",
    "3, 200",
    [0, 1, 2].flatMap((k) => rows.map((cells) => cells[k])),
    { units: ["ns"] },
  ],
])("imports a chirp from %s in a NumPy file", async (_, type, lengths, values, options) => {
  const header = `{'descr': '${type}', 'fortran_order': False, 'shape': (${lengths}), }`.padEnd(117);
  const path = join(scratchFolder(), "chirp.npy");
  writeFileSync(
    path,
    Buffer.concat([
      Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header}\n`, "latin1"),
      Buffer.from(Float64Array.from(values).buffer),
    ]),
  );
  const imported = (await importFiles(scenario, [path], { asIs: true, ...options })).scenario.waveforms.at(
    -1,
  );
  expect(imported).toMatchObject({
    label: "chirp",
    power: shape.power.map((power) => expect.closeTo(power, 6)),
  });
  expect(imported.frequencyMHz.at(-1)).toBeCloseTo(shape.frequencyMHz.at(-1), 3);
});
