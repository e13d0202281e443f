/** The report's section on real echoes. It prints the saved summary, and reads no file. */
import { type Block, heading } from "../../../presentation/block.ts";
import type { Studied } from "../../section.ts";
import { savedSummaryOf } from "../saved.ts";
import { fileNameOf } from "../../../text/file-name.ts";
import { summaryBlocks } from "./describe.ts";

export const compute = (): Promise<null> => Promise.resolve(null);

export function present({ scenario }: Studied): Block[] {
  const summary = savedSummaryOf(scenario);
  const file = fileNameOf(scenario.retracking?.path ?? "");
  const stale = `The inputs have changed since ${file} was fitted, so its figures are left out. Open the Real echoes tab to fit it again.`;
  return [
    heading("Real echoes"),
    ...(summary ? summaryBlocks(summary, `The fit of ${file}`) : [{ message: stale }]),
  ];
}
