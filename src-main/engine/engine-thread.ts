/** The script of an engine's worker thread. */
import { workerData, type MessagePort } from "node:worker_threads";
import type { JobOrder } from "./protocol.ts";
import { serve } from "./serve.ts";

const port = workerData as MessagePort;

port.on("message", (order: JobOrder) => serve(order, (report) => port.postMessage(report)));
