/** The script of an engine's worker thread. */
import { workerData, type MessagePort } from "node:worker_threads";
import { useBytecode } from "../cli/quick-start.ts";
import type { ThreadOrder } from "./workers.ts";

const port = workerData as MessagePort;

useBytecode();
// Orders wait in the port until it has a listener.
void import("./serve.ts").then(({ serve }) =>
  port.on("message", ({ order, claim }: ThreadOrder) => {
    if (Atomics.exchange(claim, 0, 1) === 0) serve(order, (report) => port.postMessage(report));
  }),
);
