/** The app's engines: Electron utility processes. */
import { fileURLToPath } from "node:url";
import { app, utilityProcess } from "electron";
import { EnginePool } from "./pool.ts";
import type { StartEngine } from "./protocol.ts";
import { withRehearsal } from "./rehearsal.ts";
import { enginesThatFit } from "./size.ts";

const WARM_ENGINES = 2;
/** Until the window has loaded, a second engine would take more of the cores than it gave back. */
const ONE_ENGINE_FOR_MS = 1500;
/** Between the first chart and the first edit. */
const WARM_UP_AFTER_MS = 2200;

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

/** Call as soon as the app is ready, so that an engine starts while the window loads. */
export function startEnginePool(): EnginePool {
  const pool = new EnginePool(withRehearsal(startProcess), 1);
  pool.supervisor.warmUp(1);
  const timers = [
    setTimeout(() => pool.supervisor.growTo(enginesThatFit()), ONE_ENGINE_FOR_MS),
    setTimeout(() => pool.supervisor.warmUp(WARM_ENGINES), WARM_UP_AFTER_MS),
  ];
  app.on("will-quit", () => {
    timers.forEach(clearTimeout);
    pool.supervisor.close();
  });
  return pool;
}
