import { readFileSync } from "node:fs";
import { join } from "node:path";
import { computeBounds, readProject } from "../../../../../src-core/index.ts";
import { addTable } from "../../../../../src-core/scenario/imports/add.ts";
import { readTable } from "../../../../../src-core/text/tables/table.ts";

export const fixture = (name) =>
  readFileSync(join(import.meta.dirname, "../../../../fixtures/waveforms", name), "utf8");

/** As `echobound import` adds a table to the base scenario, in which MSK gains 1.67 dB over LFM. */
export function added(text, options = {}) {
  const [scenario] = readProject(fixture("base.echobound")).scenarios;
  const notes = addTable(scenario, readTable(text), { label: "Mine", ...options }).join("\n");
  return { scenario, notes, shape: scenario.waveforms[2] };
}

/** The import's row, with its gain over `reference`. */
export async function rowOf({ scenario, shape }, reference = { kind: "lfm" }, changes = {}) {
  const { rows } = await computeBounds({
    ...scenario,
    ...changes,
    waveforms: [{ id: "reference", ...reference }, shape],
  });
  return { ...rows[1], ratio: rows[1].rangeStdCm / rows[0].rangeStdCm };
}

export const lines = (header, count, row) =>
  [header, ...Array.from({ length: count }, (_, i) => [row(i)].flat().join(","))].join("\n");

/** Time in ns, I and Q of a linear chirp that sweeps 320 MHz about `centre` bandwidths. */
export function chirpRow(timeBandwidth, samplesACell, centre = 0) {
  return (i) => {
    const cells = (i + 0.5) / samplesACell - timeBandwidth / 2;
    const phase = Math.PI * (cells ** 2 / timeBandwidth + 2 * centre * cells);
    return [i / samplesACell / 0.32, Math.cos(phase), Math.sin(phase)].map((value) =>
      Number(value.toFixed(6)),
    );
  };
}
