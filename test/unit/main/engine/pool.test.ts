import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { conclude } from "../../../../src-core/analyses/compare/compute/conclude.ts";
import { computeCurves } from "../../../../src-core/model/bounds/curves.ts";
import { InputError } from "../../../../src-core/text/input-error.ts";
import { EnginePool, resultCache } from "../../../../src-main/engine/pool.ts";
import { failureOf } from "../../../../src-main/engine/protocol.ts";
import { GRACE_MS } from "../../../../src-main/engine/supervisor.ts";

/** A pool whose engines do nothing until the test says so. */
function scriptedPool(size) {
  const engines = [];
  const pool = new EnginePool((listener) => {
    const engine = {
      readyAtOnce: false,
      inputs: [],
      killed: false,
      send: ({ input }) => engine.inputs.push(input),
      kill: () => (engine.killed = true),
      report: listener.onReport,
      ready: () => listener.onReport({ type: "ready" }),
      finish: () => listener.onReport({ type: "done", output: `result of ${engine.inputs.at(-1)}` }),
      die: () => listener.onExit("exit code 9"),
    };
    engines.push(engine);
    return engine;
  }, size);
  const task = (background = false) => {
    const end = new AbortController();
    const runJob = pool.runner(end.signal, background);
    const ask = (input, { job = computeCurves, onProgress } = {}) =>
      runJob(job, input, onProgress).catch((error) => error);
    return { ask, cancel: () => end.abort() };
  };
  const warm = () => {
    pool.supervisor.warmUp(size);
    for (const engine of engines) engine.ready();
  };
  return { pool, engines, task, warm };
}

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

describe("handing out jobs", () => {
  test("engines start as jobs need them, up to the pool's size, and get jobs once ready", async () => {
    const { engines, task } = scriptedPool(2);
    const { ask } = task();
    const first = ask("a");
    expect(engines).toHaveLength(1);
    const results = Promise.all([first, ask("b"), ask("c")]);
    expect(engines.map(({ inputs }) => inputs)).toEqual([[], []]);
    for (const engine of engines) engine.ready();
    engines[1].finish();
    for (const engine of engines) engine.finish();
    expect(engines.map(({ inputs }) => inputs)).toEqual([["a"], ["b", "c"]]);
    expect(await results).toEqual(["result of a", "result of b", "result of c"]);
  });

  test("the foreground goes first, and lifts a background job that it shares", () => {
    const { engines, task, warm } = scriptedPool(1);
    warm();
    const [front, back] = [task(), task(true)];
    front.ask("running");
    back.ask("back");
    back.ask("shared");
    front.ask("front");
    front.ask("shared");
    for (let i = 0; i < 3; i++) engines[0].finish();
    expect(engines[0].inputs).toEqual(["running", "front", "shared", "back"]);
  });

  test("a long background job does not hold up the foreground, nor does it get the extra engine", async () => {
    const { engines, task, warm } = scriptedPool(1);
    warm();
    const back = task(true);
    back.ask("long");
    back.ask("later");
    const urgent = task().ask("urgent");
    engines[1].ready();
    engines[1].finish();
    expect(await urgent).toBe("result of urgent");
    expect(engines.map(({ inputs }) => inputs)).toEqual([["long"], ["urgent"]]);
  });

  test("an InputError keeps its class and its problems; another error keeps its stack", async () => {
    const { engines, task, warm } = scriptedPool(1);
    warm();
    const problems = [{ path: ["sampling", "samples"], message: "Too few." }];
    const [bad, faulty] = [task().ask("bad"), task().ask("faulty")];
    const fault = new RangeError("Out of bounds");
    for (const error of [new InputError("Too few samples.", problems), fault]) {
      engines[0].report(structuredClone({ type: "failed", failure: failureOf(error) }));
    }
    expect(await bad).toBeInstanceOf(InputError);
    expect(await bad).toMatchObject({ message: "Too few samples.", problems });
    expect(await faulty).not.toBeInstanceOf(InputError);
    expect((await faulty).stack).toBe(fault.stack);
  });
});

describe("sharing and keeping results", () => {
  test("equal curves are computed once, with progress for all who wait", async () => {
    const { engines, task, warm } = scriptedPool(2);
    warm();
    const onProgress = vi.fn();
    const both = Promise.all([task().ask("a", { onProgress }), task().ask("a", { onProgress })]);
    engines[0].report({ type: "progress", fraction: 0.5 });
    engines[0].finish();
    expect([...(await both), await task().ask("a")]).toEqual(Array(3).fill("result of a"));
    expect(onProgress.mock.calls).toEqual([[0.5], [0.5]]);
    expect(engines.flatMap(({ inputs }) => inputs)).toEqual(["a"]);
  });

  test("other kinds of job, failures and inputs that only JSON confuses are not shared", () => {
    const { engines, task, warm } = scriptedPool(5);
    warm();
    const { ask } = task();
    ask("failing");
    engines[0].report({ type: "failed", failure: { message: "No." } });
    ask("failing");
    ask("a", { job: conclude });
    ask("a", { job: conclude });
    ask(null);
    ask(Infinity);
    expect(engines.flatMap(({ inputs }) => inputs)).toEqual(["failing", "failing", "a", "a", null, Infinity]);
  });

  test("the cache drops the least recently used, and counts long keys", () => {
    const cache = resultCache(30_000);
    for (const key of "abc") cache.keep(key, key);
    cache.find("a");
    cache.keep("d", "d");
    expect([..."abcd"].map((key) => cache.find(key))).toEqual(["a", undefined, "c", "d"]);
    cache.keep("e".repeat(10_000), "e");
    expect([..."acd"].map((key) => cache.find(key))).toEqual([undefined, undefined, "d"]);
  });
});

describe("cancelling", () => {
  test("jobs reject at once, waiting ones never run, and the running one's engine is replaced", async () => {
    const { engines, task, warm } = scriptedPool(1);
    warm();
    const { ask, cancel } = task();
    const results = [ask("running"), ask("waiting")];
    cancel();
    for (const result of [...results, ask("late")]) expect((await result).name).toBe("AbortError");
    vi.advanceTimersByTime(GRACE_MS - 1);
    expect(engines[0].killed).toBe(false);
    vi.advanceTimersByTime(1);
    engines[0].die();
    engines[1].ready();
    expect(engines).toMatchObject([
      { killed: true, inputs: ["running"] },
      { killed: false, inputs: [] },
    ]);
    expect(GRACE_MS).toBeLessThan(200);
  });

  test("a job that ends soon after keeps its engine, and its result is kept", async () => {
    const { engines, task, warm } = scriptedPool(1);
    warm();
    const stale = task();
    stale.ask("a");
    stale.cancel();
    task().ask("b");
    engines[0].finish();
    vi.advanceTimersByTime(10 * GRACE_MS);
    expect(engines).toMatchObject([{ killed: false, inputs: ["a", "b"] }]);
    expect(await task().ask("a")).toBe("result of a");
  });

  test.each(["before", "after"])("a job that another task asks for %s the cancel runs on", async (when) => {
    const { engines, task, warm } = scriptedPool(1);
    warm();
    const stale = task();
    stale.ask("a");
    if (when === "after") stale.cancel();
    const wanted = task().ask("a");
    stale.cancel();
    vi.advanceTimersByTime(10 * GRACE_MS);
    engines[0].finish();
    expect(await wanted).toBe("result of a");
    expect(engines).toMatchObject([{ killed: false, inputs: ["a"] }]);
  });

  test("closing kills the engines and leaves no job hanging", async () => {
    const { pool, engines, task, warm } = scriptedPool(1);
    warm();
    const results = Promise.all([task().ask("running"), task().ask("waiting")]);
    pool.supervisor.close();
    for (const error of await results) expect(error.message).toMatch(/shut down/);
    expect(engines).toMatchObject([{ killed: true }]);
  });
});

describe("an engine's death", () => {
  test("the job is tried once more", async () => {
    const { engines, task, warm } = scriptedPool(1);
    warm();
    const result = task().ask("a");
    engines[0].die();
    engines[1].ready();
    engines[1].finish();
    expect(await result).toBe("result of a");
  });

  test("a second death is reported, and the pool carries on", async () => {
    const { engines, task, warm } = scriptedPool(1);
    warm();
    const deadly = task().ask("deadly");
    engines[0].die();
    engines[1].ready();
    engines[1].die();
    expect((await deadly).message).toMatch(/stopped twice.*exit code 9/);
    const next = task().ask("next");
    engines[2].ready();
    engines[2].finish();
    expect(await next).toBe("result of next");
  });

  test("engines that cannot start are not started for ever", async () => {
    const { engines, task } = scriptedPool(1);
    const result = task().ask("a");
    for (let i = 0; i < 3; i++) engines[i].die();
    expect((await result).message).toMatch(/could not be started/);
    expect(engines).toHaveLength(3);
  });
});
