import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { conclude } from "../../../../src-core/analyses/compare/compute/conclude.ts";
import { runTrials } from "../../../../src-core/analyses/simulate/compute/trials.ts";
import { computeCurves } from "../../../../src-core/model/bounds/curves.ts";
import { EnginePool } from "../../../../src-main/engine/pool.ts";
import { KEPT_JOBS, QUICK_MS, REHEARSAL_MS, withRehearsal } from "../../../../src-main/engine/rehearsal.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A pool whose first engine has done `jobs`, each as [input, kind, ms]. Its second has started but is not ready. */
function poolAfter(jobs) {
  const engines = [];
  const start = (listener) => {
    let finished = 0;
    const engine = {
      readyAtOnce: false,
      inputs: [],
      send: ({ input }) => engine.inputs.push(input),
      kill: () => {},
      report: listener.onReport,
      ready: () => listener.onReport({ type: "ready" }),
      finish: () => listener.onReport({ type: "done", output: `result of ${engine.inputs[finished++]}` }),
      fail: () => listener.onReport({ type: "failed", failure: { message: engine.inputs[finished++] } }),
    };
    engines.push(engine);
    return engine;
  };
  const pool = new EnginePool(withRehearsal(start), 2);
  const ask = pool.runner(new AbortController().signal);
  pool.supervisor.warmUp(2);
  engines[0].ready();
  for (const [input, kind = computeCurves, ms = 1] of jobs) {
    void ask(kind, input);
    vi.advanceTimersByTime(ms);
    engines[0].finish();
  }
  return { ask, fresh: engines[1] };
}

test("an idle new engine repeats the latest quick jobs of a study, one at a time", () => {
  const { fresh } = poolAfter([
    ["a"],
    ["slow", computeCurves, QUICK_MS],
    [runTrials, runTrials],
    ["b", conclude],
  ]);
  fresh.ready();
  expect(fresh.inputs).toEqual(["a"]);
  fresh.finish();
  fresh.finish();
  expect(fresh.inputs).toEqual(["a", "b"]);
});

test("a rehearsal is short", () => {
  const { fresh } = poolAfter(Array.from({ length: KEPT_JOBS + 5 }, (_, i) => [i]));
  fresh.ready();
  fresh.finish();
  vi.advanceTimersByTime(REHEARSAL_MS);
  fresh.finish();
  expect(fresh.inputs).toEqual([5, 6]);
});

test.each(["finish", "fail"])("a real job ends it, and hears nothing of how it would %s", async (end) => {
  const { ask, fresh } = poolAfter([["a"], ["b"]]);
  fresh.ready();
  const heard = [];
  void ask(computeCurves, "for the first engine");
  const real = ask(computeCurves, "real", (fraction) => heard.push(fraction));
  fresh.report({ type: "progress", fraction: 0.9 });
  fresh[end]();
  fresh.report({ type: "progress", fraction: 0.1 });
  fresh.finish();
  expect(await real).toBe("result of real");
  expect(heard).toEqual([0.1]);
  expect(fresh.inputs).toEqual(["a", "real"]);
});

test("an engine that has work waiting does not rehearse", async () => {
  const { ask, fresh } = poolAfter([["a"]]);
  void ask(computeCurves, "for the first engine");
  const real = ask(computeCurves, "real");
  fresh.ready();
  fresh.finish();
  expect(await real).toBe("result of real");
  expect(fresh.inputs).toEqual(["real"]);
});
