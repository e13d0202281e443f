/** Streams an echo file through the engine, for the command line and the window alike. */
import type { InputFile } from "../../input-file.ts";
import type { OnProgress, RunJob } from "../../job.ts";
import type { EchoColumns } from "./columns.ts";
import { withEffectivePulses } from "./effective-pulses.ts";
import {
  type EchoPart,
  type EchoPicture,
  type PartResult,
  echoLayout,
  retrackPart,
  echoPicture,
} from "./part.ts";
import type { RetrackPlan } from "./plan.ts";
import { type RetrackSummary, Tally } from "./summary.ts";
import type { Layout } from "../../../text/tables/layout.ts";
import { type FilePart, partsOf } from "./file-parts.ts";

/** Where a run of echoes lies in the file, so that one of them can be read again. */
export interface PartPlace {
  /** How many echoes come before it. */
  before: number;
  offset: number;
  length: number;
}

export interface RetrackRun {
  runJob: RunJob;
  onProgress: OnProgress;
  /** Called in the file's order. Reading waits for it, so a slow reader of the output costs no memory. */
  onEchoes: (columns: EchoColumns, place: PartPlace) => void | Promise<void>;
  /** How many parts go to the engine together. Up to twice as many are held. */
  partsAtOnce: number;
}

/** Only the first part has a title and a header to skip. */
const jobFor = (plan: RetrackPlan, { bytes, encoding, offset }: FilePart, layout: Layout): EchoPart => ({
  plan,
  bytes,
  encoding,
  layout: offset === 0 ? layout : { ...layout, firstLine: 1 },
});

/** The command line starts threads only when jobs are waiting, which one at a time they never are. */
async function* inGroups(parts: AsyncIterable<FilePart>, size: number): AsyncGenerator<FilePart[]> {
  const group: FilePart[] = [];
  for await (const part of parts) if (group.push(part) === size) yield group.splice(0);
  if (group.length > 0) yield group;
}

export async function retrackFile(
  file: InputFile,
  asked: RetrackPlan,
  run: RetrackRun,
): Promise<RetrackSummary> {
  const plan = await run.runJob(withEffectivePulses, asked);
  const tally = new Tally(plan);
  const running: { offset: number; length: number; result: Promise<PartResult> }[] = [];
  let lines = 0;

  async function finishDownTo(count: number): Promise<void> {
    for (const { offset, length, result } of running.splice(0, running.length - count)) {
      const part = await result;
      const place = { before: tally.echoes, offset, length };
      tally.add(part);
      await run.onEchoes({ ...part.columns, line: part.columns.line.map((line) => lines + line) }, place);
      lines += part.lineCount;
      if (file.size > 0) run.onProgress((offset + length) / file.size);
    }
  }

  let layout: Layout | undefined;
  for await (const parts of inGroups(partsOf(file), run.partsAtOnce)) {
    layout ??= await run.runJob(echoLayout, { plan, bytes: parts[0].bytes });
    for (const part of parts) {
      const result = run.runJob(retrackPart, jobFor(plan, part, layout));
      // When the work is cancelled all of them reject, and only the first is awaited.
      result.catch(() => {});
      running.push({ offset: part.offset, length: part.bytes.length, result });
    }
    await finishDownTo(run.partsAtOnce);
  }
  await finishDownTo(0);
  return tally.summary(run.runJob);
}

/** `index` counts from the first echo of the part. */
export async function pictureEcho(
  file: InputFile,
  asked: RetrackPlan,
  { offset, length, index }: Omit<PartPlace, "before"> & { index: number },
  runJob: RunJob,
): Promise<EchoPicture> {
  const plan = await runJob(withEffectivePulses, asked);
  const { value: head } = await partsOf(file).next();
  if (!head) throw new Error("A file gave no part.");
  const layout = await runJob(echoLayout, { plan, bytes: head.bytes });
  const bytes = new Uint8Array(length);
  const part = { bytes: bytes.subarray(0, await file.read(bytes, offset)), offset, encoding: head.encoding };
  return runJob(echoPicture, { ...jobFor(plan, part, layout), index });
}
