import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkScenario } from "../../../../src-core/scenario/check.ts";
import { newProject } from "../../../../src-core/scenario/project/new.ts";
import { fieldProblem } from "../../../../src-renderer/editor/problems.ts";
import { entryOf, redrafted } from "../../../../src-renderer/state/draft.ts";
import { advance, back, forward, historyOf } from "../../../../src-renderer/state/history.ts";
import { share } from "../../../../src-renderer/state/share.ts";

function edited(entry, change) {
  const draft = structuredClone(entry.draft);
  change(draft);
  return redrafted(entry, share(entry.draft, draft));
}

const start = () => edited(entryOf(newProject().scenarios[0]), (s) => (s.sampling.leadingEdgeSample = 64));

describe("a draft that breaks a limit between two fields", () => {
  const broken = edited(start(), (s) => (s.sampling.samples = 32));

  test("keeps what was typed, while the valid scenario keeps the old value", () => {
    expect(broken.draft.sampling.samples).toBe(32);
    expect(broken.valid.sampling.samples).toBe(128);
  });

  test("has a message at both fields, and none elsewhere", () => {
    expect(fieldProblem(broken, "sampling.leadingEdgeSample").message).toMatch(/^64 is outside the window/);
    expect(fieldProblem(broken, "sampling.leadingEdgeSample").waits).toBeUndefined();
    expect(fieldProblem(broken, "sampling.samples").waits).toBe(true);
    expect(fieldProblem(broken, "sampling.samples").message).toMatch(
      /^Waits for a change in Sampling: 64 is outside/,
    );
    expect(fieldProblem(broken, "sampling.oversampling")).toBeUndefined();
  });

  test("still lets other edits through, even beside the faulty field", () => {
    const { valid } = edited(broken, (s) => {
      s.notes = "Worth keeping";
      s.sampling.oversampling = 4;
    });
    expect(valid.notes).toBe("Worth keeping");
    expect(valid.sampling).toEqual({ oversampling: 4, samples: 128, leadingEdgeSample: 64 });
  });

  test("is mended by changing the other field", () => {
    const mended = edited(broken, (s) => (s.sampling.leadingEdgeSample = 10));
    expect(mended.problems).toEqual([]);
    expect(mended.valid.sampling).toEqual({ oversampling: 2, samples: 32, leadingEdgeSample: 10 });
  });
});

test("no run of edits makes the valid scenario invalid", () => {
  const edit = fc.tuple(
    fc.constantFrom(
      ["sampling", "samples"],
      ["sampling", "leadingEdgeSample"],
      ["instrument", "beamwidthDeg"],
      ["instrument", "mispointingDeg"],
      ["instrument", "bandwidthMHz"],
      ["instrument", "receiverBandwidthMHz"],
      ["sea", "sigma0Db"],
      ["q0Db", "step"],
    ),
    fc.constantFrom(undefined, -1, 0, 0.5, 2, 50, 300, 2000),
  );
  const property = fc.property(fc.array(edit, { maxLength: 8 }), (edits) => {
    const entry = edits.reduce(
      (e, [[part, key], value]) => edited(e, (s) => (s[part][key] = value)),
      start(),
    );
    checkScenario(entry.valid);
    if (entry.problems.length === 0) expect(entry.valid).toEqual(entry.draft);
  });
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test("share reuses equal parts and drops undefined fields", () => {
  const before = { table: [1, 2, 3], part: { a: 1 }, gone: 2 };
  const after = share(before, { table: [1, 2, 3], part: { a: 2 }, gone: undefined });
  expect(after).toStrictEqual({ table: [1, 2, 3], part: { a: 2 } });
  expect(after.table).toBe(before.table);
  expect(share(before, structuredClone(before))).toBe(before);
  expect(share([1, 2, 3], [1, 2])).toEqual([1, 2]);
});

test("a new step after undo drops what could be redone", () => {
  const undone = back(advance(advance(historyOf("a"), "b"), "c"));
  expect(forward(undone).present).toBe("c");
  expect(advance(undone, "d")).toEqual({ past: ["a", "b"], present: "d", future: [] });
  expect(back(back(undone)).present).toBe("a");
});
