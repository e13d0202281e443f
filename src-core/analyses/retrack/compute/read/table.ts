/** Echoes in a table of text, streamed. */
import { sum } from "d3-array";
import { InputError } from "../../../../text/input-error.ts";
import type { InputFile } from "../../../input-file.ts";
import type { RunJob } from "../../../job.ts";
import type { RetrackPlan } from "../plan.ts";
import { type FilePart, partsOf } from "./file-parts.ts";
import { echoLayout } from "./layout.ts";
import { type EchoLines, type EchoSource, numbered, sourceOfNumbers } from "./source.ts";

/** A table of one echo a column cannot be streamed. */
const MOST_HELD_MB = 50;
/** For a title, a header and a footer. */
const SPARE_LINES = 100;

function lineEndsIn({ bytes }: FilePart): number {
  const countOf = (byte: number): number => bytes.reduce((count, own) => count + Number(own === byte), 0);
  return countOf(0x0a) || countOf(0x0d);
}

/** Until there are more lines than one echo a column would have. */
async function firstParts(parts: AsyncIterator<FilePart, void>, samples: number): Promise<FilePart[]> {
  const head: FilePart[] = [];
  for (let lines = 0; lines < 2 * samples + SPARE_LINES;) {
    const { value: part } = await parts.next();
    if (!part) break;
    head.push(part);
    lines += lineEndsIn(part);
    if (part.offset <= MOST_HELD_MB * 2 ** 20) continue;
    if (part.offset / lines < 64 * samples) break;
    throw new InputError(
      `A table of one echo a column may have up to ${MOST_HELD_MB} MB. Save it with one echo a row, or as .npy.`,
    );
  }
  return head;
}

export async function tableSource(file: InputFile, plan: RetrackPlan, runJob: RunJob): Promise<EchoSource> {
  const { samples } = plan.setup.window;
  const rest = partsOf(file);
  const head = await firstParts(rest, samples);
  const bytes = new Uint8Array(sum(head, (part) => part.bytes.length));
  for (const part of head) bytes.set(part.bytes, part.offset);
  const [{ encoding }] = head;
  const table = await runJob(echoLayout, { plan, bytes, isWhole: head.some(({ isLast }) => isLast) });
  const facts = { notes: table.notes, isInDb: table.isInDb };

  if ("values" in table) {
    return sourceOfNumbers(facts, table.values.length / samples, ({ offset, length }) => ({
      values: table.values.slice(offset * samples, (offset + length) * samples),
      line: numbered(length, table.firstColumn + offset),
      status: new Uint8Array(length),
      track: {},
      lineCount: 0,
    }));
  }

  // Only the first part has a title and a header to skip.
  const linesIn = ({ offset, ...part }: FilePart): EchoLines => ({
    ...part,
    layout: offset === 0 ? table.layout : { ...table.layout, firstLine: 1 },
  });
  return {
    ...facts,
    size: file.size,
    async *parts() {
      for (const parts of [head.splice(0), rest]) {
        for await (const part of parts)
          yield { offset: part.offset, length: part.bytes.length, echoes: linesIn(part) };
      }
    },
    async partAt({ offset, length }) {
      const read = new Uint8Array(length);
      return linesIn({
        bytes: read.subarray(0, await file.read(read, offset)),
        offset,
        encoding,
        isLast: false,
      });
    },
  };
}
