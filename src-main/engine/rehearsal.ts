/**
 * A new engine is several times slower on its first curves: it has yet to compile its code and to tabulate each
 * pulse. So while it has nothing to do, it repeats the latest quick jobs of the others. Those results are dropped.
 *
 * The first edit of the paper's study after a launch takes 152 ms with this and 219 ms without (medians of 12 launches
 * each, in turn, on two cores). Later edits gain nothing.
 */
import { conclude } from "../../src-core/analyses/compare/compute/conclude.ts";
import { computeCurves } from "../../src-core/model/bounds/curves.ts";
import { kindOf } from "./jobs.ts";
import { isEnd, type JobOrder, type StartEngine } from "./protocol.ts";

/** What an edit waits for. */
const REHEARSED_JOBS = [computeCurves, conclude].map(kindOf);
/** About one study's worth. */
export const KEPT_JOBS = 20;
/** A real job may have to wait behind one of these. */
export const QUICK_MS = 200;
export const REHEARSAL_MS = 600;

export function withRehearsal(startEngine: StartEngine): StartEngine {
  let latest: JobOrder[] = [];

  return (listener) => {
    let script: JobOrder[] = [];
    let readyAt = 0;
    let rehearsing = false;
    let real: { order: JobOrder; sentAt: number } | null = null;

    function rehearseNext(): void {
      const order = performance.now() - readyAt < REHEARSAL_MS ? script.shift() : undefined;
      rehearsing = order !== undefined;
      if (order) engine.send(order);
    }

    const engine = startEngine({
      onExit: listener.onExit,
      onReport(report) {
        // An engine works in the order given, so a real job's reports come only after the rehearsed one's end.
        if (rehearsing) {
          if (isEnd(report)) rehearseNext();
          return;
        }
        if (report.type === "done" && real && REHEARSED_JOBS.includes(real.order.kind)) {
          if (performance.now() - real.sentAt < QUICK_MS) latest = [...latest, real.order].slice(-KEPT_JOBS);
        }
        listener.onReport(report);
        if (report.type !== "ready" || real) return;
        script = [...latest];
        readyAt = performance.now();
        rehearseNext();
      },
    });

    return {
      ...engine,
      send(order) {
        script = [];
        real = { order, sentAt: performance.now() };
        engine.send(order);
      },
    };
  };
}
