/** Runs the built `echobound simulate` on the paper's instrument, with 128 samples and 100 pulses. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bin } from "../../package.json";

const REPORT_USAGE = `data:text/javascript,process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))`;

/** One scenario for each set of changes to the paper's. */
export function simulatePaper(changes: object[], ...options: string[]) {
  const project = JSON.parse(readFileSync("test/fixtures/reference/paper.echobound", "utf8"));
  project.scenarios = changes.map((change, index) => ({
    ...project.scenarios[0],
    ...change,
    id: `s${index}`,
  }));
  const folder = mkdtempSync(join(tmpdir(), "echobound-bench-"));
  try {
    const path = join(folder, "paper.echobound");
    writeFileSync(path, JSON.stringify(project));
    const args = ["--import", REPORT_USAGE, bin.echobound, "simulate", path, "--format", "json", ...options];
    const started = performance.now();
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
    if (status !== 0) throw new Error(stderr);
    const usage = JSON.parse(stderr.trim().split("\n").at(-1));
    return {
      scenarios: JSON.parse(stdout).scenarios,
      seconds: (performance.now() - started) / 1e3,
      cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
      peakMB: usage.maxRSS / 1024,
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
