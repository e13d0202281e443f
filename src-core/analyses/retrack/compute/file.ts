/** Streams an echo file through the engine, for the command line and the window alike. */
import type { InputFile } from "../../input-file.ts";
import type { OnProgress, RunJob } from "../../job.ts";
import type { EchoColumns } from "./columns.ts";
import { withEffectivePulses } from "./effective-pulses.ts";
import { type EchoPicture, type PartResult, retrackPart, echoPicture } from "./part.ts";
import type { RetrackPlan } from "./plan.ts";
import { openEchoes } from "./read/open.ts";
import type { EchoSource, Span } from "./read/source.ts";
import { type RetrackSummary, Tally } from "./summary.ts";

/** Where a run of echoes lies in the file, so that one of them can be read again. */
export interface PartPlace extends Span {
  /** How many echoes come before it. */
  before: number;
}

export interface RetrackRun {
  runJob: RunJob;
  onProgress: OnProgress;
  /** Called in the file's order. Reading waits for it, so a slow reader of the output costs no memory. */
  onEchoes: (columns: EchoColumns, place: PartPlace) => void | Promise<void>;
  /** How many parts go to the engine together. Up to twice as many are held. */
  partsAtOnce: number;
}

/** The command line starts threads only when jobs are waiting, which one at a time they never are. */
async function* inGroups<Part>(
  parts: AsyncIterable<Part> | Iterable<Part>,
  size: number,
): AsyncGenerator<Part[]> {
  const group: Part[] = [];
  for await (const part of parts) if (group.push(part) === size) yield group.splice(0);
  if (group.length > 0) yield group;
}

async function open(
  file: InputFile,
  asked: RetrackPlan,
  runJob: RunJob,
): Promise<{ source: EchoSource; plan: RetrackPlan }> {
  const source = await openEchoes(file, asked, runJob);
  const values = asked.values ?? (source.isInDb ? "dB" : "linear");
  return { source, plan: await runJob(withEffectivePulses, { ...asked, values }) };
}

export async function retrackFile(
  file: InputFile,
  asked: RetrackPlan,
  run: RetrackRun,
): Promise<RetrackSummary> {
  const { source, plan } = await open(file, asked, run.runJob);
  const tally = new Tally(plan);
  const running: (Span & { result: Promise<PartResult> })[] = [];
  let lines = 0;

  async function finishDownTo(count: number): Promise<void> {
    for (const { offset, length, result } of running.splice(0, running.length - count)) {
      const part = await result;
      const place = { before: tally.echoes, offset, length };
      tally.add(part);
      await run.onEchoes({ ...part.columns, line: part.columns.line.map((line) => lines + line) }, place);
      lines += part.lineCount;
      if (source.size > 0) run.onProgress((offset + length) / source.size);
    }
  }

  for await (const parts of inGroups(source.parts(), run.partsAtOnce)) {
    for (const { echoes, ...span } of parts) {
      const result = run.runJob(retrackPart, { plan, echoes });
      // When the work is cancelled all of them reject, and only the first is awaited.
      result.catch(() => {});
      running.push({ ...span, result });
    }
    await finishDownTo(run.partsAtOnce);
  }
  await finishDownTo(0);
  return tally.summary(source, run.runJob);
}

/** `index` counts from the first echo of the part. */
export async function pictureEcho(
  file: InputFile,
  asked: RetrackPlan,
  { index, ...span }: Span & { index: number },
  runJob: RunJob,
): Promise<EchoPicture> {
  const { source, plan } = await open(file, asked, runJob);
  return runJob(echoPicture, { plan, echoes: await source.partAt(span), index });
}
