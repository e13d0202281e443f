/** Owns the engines' lives: start, hand-out of jobs, cancelling, death and shutdown. */
import { isForeground, type Job, type JobEnd } from "./job.ts";
import { errorOf, type Engine, type EngineReport, type StartEngine } from "./protocol.ts";

/**
 * A job cannot be interrupted, only killed with its engine. One that nobody wants gets this long to finish
 * or be wanted again, so that dragging a slider does not keep trading warm engines for cold ones.
 */
export const GRACE_MS = 80;

const MAX_FAILED_STARTS = 3;

interface Slot {
  engine: Engine;
  ready: boolean;
  job: Job | null;
  killTimer?: NodeJS.Timeout;
}

export class Supervisor {
  readonly #slots = new Set<Slot>();
  /** The jobs that wait for an engine, in the order asked, and whether each is in the foreground. */
  readonly #queue = new Map<Job, boolean>();
  #failedStarts = 0;

  /** `onEnd` is called exactly once for each job. */
  constructor(
    private readonly startEngine: StartEngine,
    private size: number,
    private readonly onEnd: (job: Job, end: JobEnd) => void,
  ) {}

  get waitingJobs(): number {
    return this.#queue.size;
  }

  /** Starts engines ahead of need; otherwise they start as jobs wait for them. */
  warmUp(count: number): void {
    while (this.#slots.size < Math.min(count, this.size)) this.#start();
  }

  growTo(size: number): void {
    this.size = size;
    this.#dispatch();
  }

  add(job: Job): void {
    this.#place(job);
    this.#dispatch();
  }

  /** To be called when a job gains or loses a waiter. */
  review(job: Job): void {
    const wanted = job.waiters.size > 0;
    if (this.#queue.has(job)) {
      if (wanted) this.add(job);
      else this.#drop(job, new Error("The job was cancelled."));
    }
    for (const slot of this.#slots) {
      if (slot.job !== job) continue;
      clearTimeout(slot.killTimer);
      if (!wanted) slot.killTimer = setTimeout(() => this.#replace(slot), GRACE_MS);
    }
  }

  /** Kills every engine and fails every job. */
  close(): void {
    const error = new Error("The engine was shut down.");
    this.#dropWaiting(error);
    for (const slot of this.#slots) this.#kill(slot, error);
  }

  /** A job that changes between foreground and background goes to the back. */
  #place(job: Job): void {
    if (this.#queue.get(job) !== isForeground(job)) this.#queue.delete(job);
    this.#queue.set(job, isForeground(job));
  }

  #next(): Job | undefined {
    for (const [job, foreground] of this.#queue) if (foreground) return job;
    const [first] = this.#queue.keys();
    return first;
  }

  #dispatch(): void {
    for (let job = this.#next(); job; job = this.#next()) {
      const slots = [...this.#slots];
      const running = slots.flatMap((slot) => slot.job ?? []);
      // With the background on every engine, one engine more keeps the foreground from waiting on it.
      const overtakes =
        isForeground(job) && !running.some(isForeground) && running.some((j) => j.waiters.size);
      const limit = this.size + (overtakes ? 1 : 0);
      if (running.filter((other) => other.waiters.size > 0).length >= limit) return;

      const idle = slots.find((slot) => slot.ready && !slot.job);
      const starting = slots.filter((slot) => !slot.ready).length;
      if (idle) this.#assign(idle, job);
      else if (slots.length < limit && starting < this.#queue.size) this.#start();
      else return;
    }
  }

  #assign(slot: Slot, job: Job): void {
    this.#queue.delete(job);
    slot.job = job;
    try {
      slot.engine.send(job.order);
    } catch (error) {
      this.#finish(slot, { error: new Error(`A job could not be sent to the engine: ${String(error)}`) });
    }
  }

  #start(): void {
    const engine = this.startEngine({
      onReport: (report) => this.#slots.has(slot) && this.#onReport(slot, report),
      onExit: (reason) => this.#slots.has(slot) && this.#onDeath(slot, reason),
    });
    const slot: Slot = { engine, ready: engine.readyAtOnce, job: null };
    this.#slots.add(slot);
  }

  #onReport(slot: Slot, report: EngineReport): void {
    if (report.type === "progress") {
      for (const waiter of slot.job?.waiters ?? []) waiter.onProgress?.(report.fraction);
      return;
    }
    if (report.type === "ready") {
      slot.ready = true;
      this.#failedStarts = 0;
    } else {
      this.#finish(slot, report.type === "done" ? report : { error: errorOf(report.failure) });
    }
    this.#dispatch();
  }

  #onDeath(slot: Slot, reason: string): void {
    const { job } = slot;
    this.#slots.delete(slot);
    if (job && job.waiters.size > 0 && ++job.deaths === 1) {
      this.#place(job);
    } else {
      const message = `The engine stopped twice on the same calculation (${reason}). It may have run out of memory.`;
      this.#finish(slot, { error: new Error(message) });
    }
    if (!slot.ready && ++this.#failedStarts >= MAX_FAILED_STARTS) {
      this.#failedStarts = 0;
      this.#dropWaiting(new Error(`The engine could not be started (${reason}).`));
    }
    this.#dispatch();
  }

  #finish(slot: Slot, end: JobEnd): void {
    const { job } = slot;
    clearTimeout(slot.killTimer);
    slot.job = null;
    if (job) this.onEnd(job, end);
  }

  #kill(slot: Slot, error: Error): void {
    this.#slots.delete(slot);
    slot.engine.kill();
    this.#finish(slot, { error });
  }

  #replace(slot: Slot): void {
    this.#kill(slot, new Error("The job was cancelled."));
    this.warmUp(this.#slots.size + 1);
    this.#dispatch();
  }

  #drop(job: Job, error: Error): void {
    this.#queue.delete(job);
    this.onEnd(job, { error });
  }

  #dropWaiting(error: Error): void {
    for (const job of this.#queue.keys()) this.#drop(job, error);
  }
}
