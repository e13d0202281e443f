import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { againstPeer, seasTo4M, study } from "./paper.ts";
import { computeOurs, medianRuns, peakMemoryMB, runOurs } from "./programs.ts";
import { timeText } from "./ratio.ts";
import type { BenchRow } from "./row.ts";

function mskGrowth(folder): BenchRow {
  const paths = [128, 1280].map((samples) => study(folder, `msk-${samples}`, { kind: "msk", samples }));
  const [short, long] = medianRuns(5, ...paths.map((path) => () => computeOurs(path)));
  const [small, large] = paths.map((path) => peakMemoryMB(path).megabytes);
  const [slower, larger] = [long.seconds / short.seconds, large / small];
  return {
    name: "MSK at 1,280 samples against 128",
    measured:
      `compute time ${timeText(long.seconds)} against ${timeText(short.seconds)}: ${slower.toFixed(1)} times; ` +
      `peak memory ${large.toFixed(0)} MB against ${small.toFixed(0)} MB: ${larger.toFixed(1)} times`,
    target: "at most 12 times the time and the memory",
    met: slower <= 12 && larger <= 12,
  };
}

/** A virtual machine's cores can differ by half for minutes, so one core counts at the mean speed of the two. */
function twoCores(folder): BenchRow {
  const path = study(folder, "two-cores", { seas: seasTo4M(96), samples: 512 });
  const rounds = Array.from({ length: 3 }, () => {
    const [first, two, second] = [{ core: 0 }, { jobs: 2 }, { core: 1 }].map(
      (options) => runOurs(path, options).seconds,
    );
    const one = 2 / (1 / first + 1 / second);
    return { one, two, ratio: one / two };
  });
  const { one, two, ratio } = rounds.sort((a, b) => a.ratio - b.ratio)[1];
  return {
    name: "Two cores against one, whole process: 512 samples, 96 seas",
    measured: `${timeText(two)} against ${timeText(one)}: ${ratio.toFixed(2)} times as fast`,
  };
}

function largest(folder): BenchRow {
  const path = study(folder, "largest", { kind: "lfm", seas: [1], samples: 2048 });
  const { seconds, megabytes } = peakMemoryMB(path, 2);
  return {
    name: "LFM at 2,048 samples, one sea; whole process",
    measured: `peak memory ${megabytes.toFixed(0)} MB, in ${timeText(seconds)}`,
    target: "under 1 GB",
    met: megabytes < 1000,
  };
}

export async function bench(): Promise<BenchRow[]> {
  const folder = mkdtempSync(join(tmpdir(), "echobound-bench-"));
  const long = study(folder, "1024", { seas: [0, 2], samples: 1024 });
  try {
    return [
      againstPeer(
        "the paper's study, compute time against compute time",
        study(folder, "paper"),
        computeOurs,
        5,
        3,
      ),
      againstPeer(
        "1,024 samples and 2 seas, our whole process against its compute time",
        long,
        runOurs,
        1,
        3,
      ),
      mskGrowth(folder),
      twoCores(folder),
      largest(folder),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
