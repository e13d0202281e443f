/** The app's engines: Electron utility processes. */
import { availableParallelism, totalmem } from "node:os";
import { fileURLToPath } from "node:url";
import { app, utilityProcess } from "electron";
import { EnginePool } from "./pool.ts";
import type { StartEngine } from "./protocol.ts";

/** What the largest allowed job may need. */
const ENGINE_BYTES = 1e9;
const WARM_ENGINES = 2;

const startProcess: StartEngine = (listener) => {
  const script = fileURLToPath(new URL("./engine-process.js", import.meta.url));
  const child = utilityProcess.fork(script, [], { serviceName: "Echobound engine" });
  child.on("message", listener.onReport);
  child.on("exit", (code) => listener.onExit(`exit code ${code}`));
  return {
    readyAtOnce: false,
    send: (order) => child.postMessage(order),
    // A process that has not spawned yet cannot be killed.
    kill: () => void (child.kill() || child.once("spawn", () => child.kill())),
  };
};

/** Call as soon as the app is ready, so that the engines start while the window loads. */
export function startEnginePool(): EnginePool {
  const size = Math.max(1, Math.min(availableParallelism(), Math.floor(totalmem() / ENGINE_BYTES)));
  const pool = new EnginePool(startProcess, size);
  pool.supervisor.warmUp(WARM_ENGINES);
  app.on("will-quit", () => pool.supervisor.close());
  return pool;
}
