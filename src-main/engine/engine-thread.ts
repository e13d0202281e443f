/** The script of an engine's worker thread. */
import { workerData, type MessagePort } from "node:worker_threads";
import { serve } from "./serve.ts";
import type { ThreadOrder } from "./workers.ts";

const port = workerData as MessagePort;

port.on("message", ({ order, claim }: ThreadOrder) => {
  if (Atomics.exchange(claim, 0, 1) === 0) serve(order, (report) => port.postMessage(report));
});
