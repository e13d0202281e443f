/** The command line's engines: its own thread at first, and worker threads once the work proves long. */
import { availableParallelism } from "node:os";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import type { RunJob } from "../../src-core/jobs.ts";
import { EnginePool } from "./pool.ts";
import type { Engine, EngineListener, EngineReport } from "./protocol.ts";
import { serve } from "./serve.ts";

/** Work shorter than this is over before a new thread could have started and warmed up. */
const THREADS_PAY_AFTER_MS = 100;

interface Thread extends Engine {
  /** Reads the thread's reports now, for when the event loop is held up. */
  poll(): void;
}

function startThread(listener: EngineListener): Thread {
  const { port1: port, port2 } = new MessageChannel();
  const script = new URL("./engine-thread.js", import.meta.url);
  const worker = new Worker(script, { workerData: port2, transferList: [port2] });
  let reason = "it exited";
  port.on("message", listener.onReport);
  worker.on("error", (error) => (reason = error.message));
  worker.on("exit", () => listener.onExit(reason));
  return {
    readyAtOnce: true,
    send: (order) => port.postMessage(order),
    kill() {
      port.close();
      void worker.terminate();
    },
    poll() {
      for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) {
        listener.onReport(next.message as EngineReport);
      }
    },
  };
}

/** Runs `work` with up to `jobs` jobs at a time (default: one for each core). With 1, no thread is started. */
export async function withThreads<T>(
  jobs: number | undefined,
  work: (runJob: RunJob) => Promise<T>,
): Promise<T> {
  const size = jobs ?? availableParallelism();
  const threads: Thread[] = [];
  let firstJobAt: number | undefined;
  let spread = false;

  function addThread(listener: EngineListener): Thread {
    threads.push(startThread(listener));
    return threads[threads.length - 1];
  }

  /** Called from inside a job on this thread, which would otherwise leave the other threads unattended. */
  function attendToThreads(): void {
    firstJobAt ??= performance.now();
    const long = performance.now() - firstJobAt > THREADS_PAY_AFTER_MS;
    if (!spread && long && size > 1 && pool.supervisor.waitingJobs > 0) {
      spread = true;
      pool.supervisor.growTo(size);
    }
    for (const thread of threads) thread.poll();
  }

  /** Works here until the work has spread; then a thread takes over, and this one only hands out jobs. */
  function startHere(listener: EngineListener): Engine {
    let successor: Thread | undefined;
    let next: NodeJS.Immediate | undefined;
    return {
      readyAtOnce: true,
      send(order) {
        if (spread) return (successor ??= addThread(listener)).send(order);
        next = setImmediate(() => {
          attendToThreads();
          serve(order, (report) => {
            listener.onReport(report);
            if (report.type === "progress") attendToThreads();
          });
        });
      },
      kill() {
        clearImmediate(next);
        successor?.kill();
      },
    };
  }

  const pool = new EnginePool((listener) => (spread ? addThread(listener) : startHere(listener)), 1);
  const end = new AbortController();
  try {
    return await work(pool.runner(end.signal));
  } finally {
    end.abort();
    pool.supervisor.close();
  }
}
