/** Runs our command line and the NumPy peer as fresh processes, so that nothing is kept between runs. */
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const CLI = here("../../dist/cli/echobound.js");
/** On Linux `maxRSS` starts from the parent's own size, and the benchmark holds whole files. VmHWM is the child's alone. */
export const REPORT_USAGE = `data:text/javascript,${encodeURIComponent(`
  import { readFileSync } from "node:fs";
  process.on("exit", () => {
    const usage = process.resourceUsage();
    if (process.platform === "linux") usage.maxRSS = Number(/VmHWM:\\s*(\\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1]);
    console.log(JSON.stringify(usage));
  });`)}`;

/** `--jobs 1` alone would leave V8 a second core to compile on. */
const PINNED = spawnSync("taskset", ["-c", "0", "true"]).status === 0;
export const ONE_CORE = PINNED ? "one core" : "one job, not pinned to a core";

function run(command, { oneCore, core = 0, env = process.env }) {
  const [program, ...args] = oneCore && PINNED ? ["taskset", "-c", String(core), ...command] : command;
  const started = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    env,
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - started) / 1e3;
  if (status !== 0) throw new Error(`${command.join(" ")} failed: ${error?.message ?? stderr}`);
  return { seconds, stdout: String(stdout), stderr: String(stderr) };
}

/** The whole process, start-up included. */
export function runOurs(path, { jobs = 1, core = 0 } = {}) {
  const command = [process.execPath, CLI, "run", path, "--format", "json", "--jobs", String(jobs)];
  const { seconds, stdout } = run(command, { oneCore: jobs === 1, core });
  return { seconds, rows: JSON.parse(stdout).scenarios[0].rows };
}

/** Any other command, likewise, on one core. */
export const runCommand = (...args) =>
  run([process.execPath, CLI, ...args, "--jobs", "1"], { oneCore: true });

export function memoryOf(args, oneCore = false) {
  const { seconds, stdout } = run([process.execPath, "--import", REPORT_USAGE, CLI, ...args], { oneCore });
  return { seconds, megabytes: (JSON.parse(stdout.trim().split("\n").at(-1)).maxRSS * 1024) / 1e6 };
}

export const peakMemoryMB = (path, jobs = 1) =>
  memoryOf(["run", path, "--format", "json", "--jobs", String(jobs)], jobs === 1);

/** The study alone, in a cold process on one core. */
export const computeOurs = (path) =>
  JSON.parse(run([process.execPath, here("compute-time.js"), path], { oneCore: true }).stdout);

const PYTHON = ["python3", "python"].find(
  (name) => spawnSync(name, ["-c", "import numpy, scipy"]).status === 0,
);

/** The peer's own compute time, at its fastest settings. */
export function runPeer(path) {
  if (!PYTHON)
    throw new Error("The peer needs Python with NumPy and SciPy: python3 -m pip install numpy scipy");
  const env = {
    ...process.env,
    OPENBLAS_NUM_THREADS: "1",
    OPENBLAS_CORETYPE: undefined,
    OPENBLAS_L2_SIZE: undefined,
  };
  return JSON.parse(run([PYTHON, here("numpy_peer.py"), path, "tuned"], { oneCore: true, env }).stdout);
}

/** Takes turns between the programs, so that a slow spell of the machine slows all alike. */
export function medianRuns(repeats, ...programs) {
  const rounds = Array.from({ length: repeats }, () => programs.map((program) => program()));
  return programs.map(
    (_, i) => rounds.map((round) => round[i]).sort((a, b) => a.seconds - b.seconds)[repeats >> 1],
  );
}
