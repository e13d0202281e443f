/** The paper's study and its variations, and how we do on them against the NumPy peer. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { evenlySpaced } from "../../src-core/numerics/lists.ts";
import { runPeer } from "./programs.ts";
import { ratioRow } from "./ratio.ts";
import type { BenchRow } from "./row.ts";

const PAPER = new URL("../fixtures/reference/paper.echobound", import.meta.url);

export const seasTo4M = (count) => evenlySpaced(0, 4, count - 1);

/** Writes the paper's study, but for what is given. */
export function study(folder, name, { seas, kind, change, ...sampling } = {}) {
  const project = JSON.parse(readFileSync(PAPER, "utf8"));
  const [scenario] = project.scenarios;
  Object.assign(scenario.sampling, sampling);
  if (seas) scenario.sea.sigmaZM = seas;
  if (kind) scenario.waveforms = [{ id: kind, kind }];
  change?.(scenario, project);
  const path = join(folder, `${name}.echobound`);
  writeFileSync(path, JSON.stringify(project));
  return path;
}

export function againstPeer(name, path, program, rounds, atLeast): BenchRow {
  let ours, peer;
  const row = ratioRow(`NumPy against us: ${name}`, {
    slow: () => (peer = runPeer(path)),
    fast: () => (ours = program(path)),
    rounds,
    atLeast,
  });
  const differences = peer.rows.map((row, i) => Math.abs(ours.rows[i].delayStdNs / row.delayStdNs - 1));
  const difference = Math.max(...differences);
  return {
    name: row.name,
    measured: `${row.measured}; largest difference ${(100 * difference).toPrecision(2)}%`,
    target: `${row.target}, within 0.1%`,
    met: row.met && difference <= 1e-3,
  };
}
