import { availableParallelism, totalmem } from "node:os";

/** What the largest allowed job may need. */
const ENGINE_BYTES = 1e9;

/** One engine a core, as far as the memory goes. */
export const enginesThatFit = (): number =>
  Math.max(1, Math.min(availableParallelism(), Math.floor(totalmem() / ENGINE_BYTES)));
