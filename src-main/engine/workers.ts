/** The two kinds of worker on the command line: its own thread, and a worker thread. */
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { isEnd, type EngineListener, type EngineReport, type JobOrder } from "./protocol.ts";
import { serve } from "./serve.ts";

export interface Ticket {
  order: JobOrder;
  listener: EngineListener;
}

/** Whoever first sets `claim` gets the job: the thread to do it, or the main thread to take it back. */
export interface ThreadOrder {
  order: JobOrder;
  claim: Int32Array;
}

export class MainThread {
  #next: NodeJS.Immediate | null = null;

  /** `onTurn` is called at a job's start, progress and end: no event is heard while it runs. */
  constructor(private readonly onTurn: (order: JobOrder) => void) {}

  get load(): number {
    return this.#next ? 1 : 0;
  }

  take({ order, listener }: Ticket): void {
    this.#next = setImmediate(() => {
      this.onTurn(order);
      serve(order, (report) => {
        if (isEnd(report)) this.#next = null;
        listener.onReport(report);
        this.onTurn(order);
      });
    });
  }

  stop(): void {
    if (this.#next) clearImmediate(this.#next);
  }
}

/** Does its jobs in the order given. */
export class WorkerThread {
  readonly #tickets: (Ticket & Pick<ThreadOrder, "claim">)[] = [];
  readonly #channel = new MessageChannel();
  readonly #worker: Worker;

  constructor(
    private readonly onJobEnd: () => void,
    onExit: () => void,
  ) {
    const { port1, port2 } = this.#channel;
    const script = new URL("./engine-thread.js", import.meta.url);
    this.#worker = new Worker(script, { workerData: port2, transferList: [port2] });
    let reason = "its thread exited";
    port1.on("message", (report: EngineReport) => this.#hear(report));
    this.#worker.on("error", (error) => (reason = error.message));
    this.#worker.on("exit", () => {
      port1.close();
      onExit();
      for (const { listener } of this.#tickets.splice(0)) listener.onExit(reason);
    });
  }

  get load(): number {
    return this.#tickets.length;
  }

  take(ticket: Ticket): void {
    const claim = new Int32Array(new SharedArrayBuffer(4));
    this.#channel.port1.postMessage({ order: ticket.order, claim } satisfies ThreadOrder);
    this.#tickets.push({ ...ticket, claim });
  }

  /** The last job given, unless the thread has begun it. */
  takeBack(): Ticket | undefined {
    const last = this.#tickets.at(-1);
    return last && Atomics.exchange(last.claim, 0, 1) === 0 ? this.#tickets.pop() : undefined;
  }

  /** Reads the reports now, without waiting for the event loop. */
  poll(): void {
    const { port1 } = this.#channel;
    for (let next = receiveMessageOnPort(port1); next; next = receiveMessageOnPort(port1)) {
      this.#hear(next.message as EngineReport);
    }
  }

  stop(): void {
    this.#tickets.length = 0;
    void this.#worker.terminate();
  }

  #hear(report: EngineReport): void {
    const ticket = isEnd(report) ? this.#tickets.shift() : this.#tickets.at(0);
    ticket?.listener.onReport(report);
    if (ticket && isEnd(report)) this.onJobEnd();
  }
}
