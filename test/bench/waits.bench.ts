/** The longest waits of the command line, each against its like. All are whole processes on one core. */
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { range } from "d3-array";
import { RandomStream } from "../../src-core/numerics/random.ts";
import { asCounts, echoText, PROJECT, speckledEchoes } from "../unit/core/analyses/retrack/echoes.ts";
import { againstPeer, seasTo4M, study } from "./paper.ts";
import { memoryOf, runCommand, runOurs } from "./programs.ts";
import { ratioRow, timeText } from "./ratio.ts";
import type { BenchRow } from "./row.ts";

const ECHOES = 20_000;
const DISTINCT = 1000;

function oneSampleACell(folder): BenchRow[] {
  return [0, 1].flatMap((sigmaZM) => {
    const [short, long, longest] = [128, 1280, 2048].map((samples) =>
      study(folder, `nyquist-${samples}`, { seas: [sigmaZM], oversampling: 1, samples }),
    );
    const name = `The paper's study at oversampling 1 and σz = ${sigmaZM} m`;
    return [
      ratioRow(`${name}: 1,280 samples against 128`, {
        slow: () => runOurs(long),
        fast: () => runOurs(short),
        rounds: 3,
        atMost: 30,
      }),
      { name: `${name}: 2,048 samples`, measured: timeText(runOurs(longest).seconds) },
    ];
  });
}

/** Each scenario has an altitude of its own, so that none shares a curve with another. */
function reportAgainstRun(folder, name, shape): BenchRow {
  const path = study(folder, "thirty", {
    ...shape,
    change: (scenario, project) =>
      (project.scenarios = range(30).map((i) => ({
        ...scenario,
        id: `scenario-${i}`,
        instrument: { ...scenario.instrument, altitudeKm: 700 + 20 * i },
      }))),
  });
  return ratioRow(`report against run on 30 ${name}`, {
    slow: () => runCommand("report", path, "--out", join(folder, "report.html")),
    fast: () => runOurs(path),
    rounds: 3,
    atMost: 3,
  });
}

/** A Gaussian spectrum of 100 MHz rms width, with 10% of scatter. */
function noisyPowers(frequenciesMHz) {
  const noise = new Float64Array(frequenciesMHz.length);
  new RandomStream(1, 0).fillNormal(noise);
  return frequenciesMHz.map((frequency, i) => Math.exp(-0.5 * (frequency / 100) ** 2 + 0.1 * noise[i]));
}

function noisySpectrum(folder): BenchRow {
  const frequencyMHz = range(4096).map((i) => i / 10);
  const waveform = {
    id: "trace",
    kind: "importedSpectrum",
    scaling: "band",
    frequencyMHz,
    power: noisyPowers(frequencyMHz),
  };
  const imported = study(folder, "noisy", { change: (scenario) => (scenario.waveforms = [waveform]) });
  const builtIn = study(folder, "filtered", {
    kind: "msk",
    change: ({ instrument }) => (instrument.receiverBandwidthMHz = 640),
  });
  return ratioRow("An imported spectrum of 4,096 noisy points against MSK behind a receiver", {
    slow: () => runOurs(imported),
    fast: () => runOurs(builtIn),
    rounds: 5,
    atMost: 3,
  });
}

function longTable(folder): BenchRow {
  const offsetsMHz = range(700_000).map((i) => (i - 350_000) / 700);
  const rows = noisyPowers(offsetsMHz).map(
    (power, i) => `${(13_575 + offsetsMHz[i]).toFixed(6)},${(10 * Math.log10(power + 1e-4)).toFixed(6)}\n`,
  );
  const table = join(folder, "trace.csv");
  writeFileSync(table, `frequency (MHz),power (dB)\n${rows.join("")}`);
  const project = study(folder, "import");
  const { seconds, megabytes } = memoryOf(["import", table, "--project", project, "--out", project]);
  return {
    name: "Importing a spectrum of 700,000 rows",
    measured: `peak memory ${megabytes.toFixed(0)} MB, in ${timeText(seconds)}`,
    target: "at most 300 MB",
    met: megabytes <= 300,
  };
}

/** Each from the speckle of an ocean echo. The edge is at gate 34. */
const UNFIT = {
  "delay-Doppler peaks": (echo) => echo.map((power, i) => power / Math.sqrt(1 + Math.max(0, i - 35) / 1.5)),
  "noise alone": (echo) => echo.map((_, i) => echo[i % 20] + echo[(7 * i + (i >> 4)) % 23]),
  "a ramp, as from land": (echo) => echo.map((power, i) => power * (1 + Math.max(0, i - 34) ** 2 / 100)),
  "gates in reverse": (echo) => echo.toReversed(),
};

function unfitEchoes(folder): BenchRow[] {
  const project = join(folder, "ocean.echobound");
  writeFileSync(project, JSON.stringify(PROJECT));
  const ocean = speckledEchoes(DISTINCT);
  const retracking = (name, echoes) => {
    const path = join(folder, name);
    writeFileSync(path, echoText(echoes.map(asCounts)).repeat(ECHOES / DISTINCT));
    const options = ["--project", project, "--estimator", "ls4", "--gates", "10-119", "--format", "csv"];
    return () => runCommand("retrack", path, ...options);
  };
  const fast = retracking("ocean.txt", ocean);
  return Object.entries(UNFIT).map(([name, spoil]) =>
    ratioRow(`ls4 on 20,000 echoes: ${name} against ocean`, {
      slow: retracking("unfit.txt", ocean.map(spoil)),
      fast,
      rounds: 3,
      atMost: 2,
    }),
  );
}

export function bench(): BenchRow[] {
  const folder = mkdtempSync(join(tmpdir(), "echobound-bench-"));
  try {
    return [
      againstPeer(
        "the paper's study with 24 seas, our whole process against its compute time",
        study(folder, "wide", { seas: seasTo4M(24) }),
        runOurs,
        7,
        10,
      ),
      ...oneSampleACell(folder),
      reportAgainstRun(folder, "scenarios like the paper's", {}),
      reportAgainstRun(folder, "small scenarios (32 samples, one sea)", { seas: [1], samples: 32 }),
      noisySpectrum(folder),
      longTable(folder),
      ...unfitEchoes(folder),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
