import type { OnProgress } from "../../src-core/analyses/job.ts";

/** Quick work shows no bar at all. */
const FIRST_DRAW_MS = 300;
const REDRAW_MS = 100;
const BAR_WIDTH = 24;
const CLEAR_LINE = "\r\x1b[K";

interface Terminal {
  isTTY?: boolean;
  write(text: string): unknown;
}

/** Runs `work` with a progress bar on standard error if that is a terminal, and clears the bar afterwards. */
export async function withProgress<Result>(
  label: string,
  work: (onProgress: OnProgress) => Promise<Result>,
  terminal: Terminal = process.stderr,
): Promise<Result> {
  if (!terminal.isTTY) return work(() => {});
  let nextDrawMs = performance.now() + FIRST_DRAW_MS;
  let drawn = false;
  try {
    return await work((fraction) => {
      if (performance.now() < nextDrawMs) return;
      nextDrawMs = performance.now() + REDRAW_MS;
      drawn = true;
      const done = Math.min(1, Math.max(0, fraction || 0));
      const bar = "#".repeat(Math.round(done * BAR_WIDTH)).padEnd(BAR_WIDTH, ".");
      terminal.write(`${CLEAR_LINE}${label} [${bar}] ${Math.floor(100 * done)}%`);
    });
  } finally {
    nextDrawMs = Infinity;
    if (drawn) terminal.write(CLEAR_LINE);
  }
}
