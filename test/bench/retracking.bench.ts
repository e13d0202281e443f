/** The built `echobound retrack` on a file of 200,000 synthetic echoes, start-up, reading and writing included. */
import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { bin } from "../../package.json";
import { formatCount } from "../../src-core/text/format.ts";
import { asCounts, echoText, PROJECT, speckledEchoes } from "../unit/core/analyses/retrack/echoes.ts";
import { levelOneB } from "../unit/main/files/products.ts";
import { hdf5, netcdf3, npy } from "../unit/main/files/writers.ts";
import { REPORT_USAGE } from "./programs.ts";
import type { BenchRow } from "./row.ts";

const ECHOES = 200_000;
const DISTINCT = 2000;

function retrack(
  folder: string,
  options: string,
  file = "echoes.txt",
  echoes = ECHOES,
): { cpuSeconds: number; peakMB: number } {
  const line = `retrack ${file} --project ocean.echobound --estimator ls3 --gates 10-119 --out rows ${options}`;
  const args = ["--import", REPORT_USAGE, resolve(bin.echobound), ...line.split(" ")];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
  if (status !== 0) throw new Error(stderr);
  const fitted = readFileSync(join(folder, "rows"), "utf8").match(/\bok\b/g)?.length ?? 0;
  if (fitted < 0.999 * echoes) throw new Error(`Only ${fitted} echoes were fitted.`);
  const usage = JSON.parse(stdout.trim().split("\n").at(-1) ?? "") as NodeJS.ResourceUsage;
  return { cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6, peakMB: (usage.maxRSS * 1024) / 1e6 };
}

const CONTAINERS = {
  text: (echoes: number[][]) => echoText(echoes),
  ".gz": (echoes: number[][]) => gzipSync(echoText(echoes), { level: 1 }),
  ".npy": (echoes: number[][]) => npy(echoes.flat(), [echoes.length, 128]),
  "NetCDF-3": (echoes: number[][]) =>
    netcdf3({ waveforms: { type: "i4", shape: [echoes.length, 128], values: echoes.flat() } }),
  "NetCDF-4": (echoes: number[][]) => hdf5(levelOneB(echoes, new Array(echoes.length / 20).fill(0)), {}, 400),
};

async function memoryGrowth(folder: string, distinct: number[][]): Promise<BenchRow[]> {
  const rows: BenchRow[] = [];
  for (const [name, write] of Object.entries(CONTAINERS)) {
    const peaksMB: number[] = [];
    for (const count of [ECHOES / 10, ECHOES]) {
      writeFileSync(
        join(folder, "held"),
        await write(Array.from({ length: count }, (_, i) => distinct[i % DISTINCT])),
      );
      peaksMB.push(retrack(folder, "--format csv", "held", count).peakMB);
    }
    const [few, many] = peaksMB;
    rows.push({
      name: `Memory for 200,000 echoes against 20,000, as ${name}`,
      measured: `${formatCount(many)} MB against ${formatCount(few)} MB`,
      target: "at most 1.5 times",
      met: many <= 1.5 * few,
    });
  }
  return rows;
}

export async function bench(): Promise<BenchRow[]> {
  const folder = mkdtempSync(join(tmpdir(), "echobound-bench-"));
  try {
    writeFileSync(join(folder, "ocean.echobound"), JSON.stringify(PROJECT));
    const distinct = speckledEchoes(DISTINCT).map(asCounts);
    const text = echoText(distinct);
    for (let echoes = 0; echoes < ECHOES; echoes += DISTINCT)
      appendFileSync(join(folder, "echoes.txt"), text);

    const rate = ECHOES / retrack(folder, "--format csv --jobs 1").cpuSeconds;
    const peaks = ["table", "json", "csv"].map((format) => ({
      format,
      ...retrack(folder, `--format ${format}`),
    }));
    return [
      {
        name: "ls3 on echoes of 128 gates, one core, whole process",
        measured: `${formatCount(rate)} echoes a CPU second`,
        target: "at least 5,000",
        met: rate >= 5000,
      },
      {
        name: "Retracking 200,000 echoes, peak memory",
        measured: peaks.map(({ format, peakMB }) => `${format} ${formatCount(peakMB)} MB`).join(", "),
        target: "under 300 MB",
        met: peaks.every(({ peakMB }) => peakMB < 300),
      },
      ...(await memoryGrowth(folder, distinct)),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
