/** The script of an engine's utility process. */
import type { EngineReport, JobOrder } from "./protocol.ts";
import { serve } from "./serve.ts";

const report = (message: EngineReport) => process.parentPort.postMessage(message);

process.parentPort.on("message", ({ data }) => serve(data as JobOrder, report));
report({ type: "ready" });
