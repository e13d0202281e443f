import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { EXAMPLES } from "../../../../src-core/scenario/project/examples.ts";
import { scratchFolder } from "../../../cli/echobound.ts";
import { nameIn, projectFile, startSession } from "./session-rig.ts";

/** The file "first", open and renamed to "edited". */
function editedSession(...answers) {
  const folder = scratchFolder();
  const path = projectFile(folder, "first");
  const rig = startSession(folder, { asked: path, answers });
  rig.edit({ name: "edited" });
  return { ...rig, folder, path };
}

const recoveryWritten = (folder) => vi.waitUntil(() => existsSync(join(folder, "recovery.json")), 10_000);

describe("edits", () => {
  test("going back to the saved content clears the unsaved mark, whatever the order of the keys", () => {
    const { session, state } = editedSession();
    expect(state().unsaved).toBe(true);
    const { opening, project } = session.handOver();
    session.edit(opening, Object.fromEntries(Object.entries({ ...project, name: "first" }).reverse()));
    expect(state().unsaved).toBe(false);
  });

  test("an edit that arrives after another project has opened is not applied to it", async () => {
    const { session, state, folder } = editedSession("Don't Save");
    const { opening, project } = session.handOver();
    await session.openPath(projectFile(folder, "second"));
    session.edit(opening, project);
    expect(state()).toMatchObject({ name: "second", unsaved: false });
  });

  test("an edit made during a save stays unsaved", async () => {
    const { session, edit, state, path } = editedSession();
    const saving = session.carryOut("save");
    await new Promise(setImmediate);
    edit({ name: "later" });
    await saving;
    expect([nameIn(path), state()]).toEqual(["edited", { name: "later", path, unsaved: true }]);
  });
});

describe("leaving unsaved work", () => {
  test.each([
    ["Cancel", false, "first"],
    ["Don't Save", true, "first"],
    ["Save", true, "edited"],
  ])("%s: the window closes: %s; the file holds %s", async (answer, closes, name) => {
    const { session, path, folder } = editedSession(answer);
    await recoveryWritten(folder);
    expect(await session.close()).toBe(closes);
    expect(nameIn(path)).toBe(name);
    expect(existsSync(join(folder, "recovery.json"))).toBe(!closes);
  });

  test("a save that is cancelled or fails keeps the window open", async () => {
    const folder = scratchFolder();
    const answers = ["Save", null, "Save", join(folder, "gone", "a.echobound"), "Cancel"];
    const { session, edit, said } = startSession(folder, { answers });
    edit({ name: "edited" });
    expect([await session.close(), await session.close()]).toEqual([false, false]);
    expect(said.at(-1)).toMatch(/could not be saved.*does not exist/s);
  });

  test("opening the file that is open, and saving first, shows what was saved", async () => {
    const { session, state, path } = editedSession("Save");
    await session.openPath(path);
    expect(state()).toEqual({ name: "edited", path, unsaved: false });
  });
});

describe("a file that changed on disk", () => {
  test.each([
    ["Cancel", "theirs", true],
    ["Overwrite", "edited", false],
    ["Save As…", "theirs", false],
  ])("%s leaves %s in it", async (answer, name, unsaved) => {
    const { session, answers, state, folder, path } = editedSession(answer);
    answers.push(join(folder, "mine.echobound"));
    writeFileSync(path, readFileSync(projectFile(folder, "theirs")));
    await session.carryOut("save");
    expect([nameIn(path), state().unsaved]).toEqual([name, unsaved]);
  });

  test("neither our own save, nor the same bytes written again, nor a deletion counts as a change", async () => {
    const { session, edit, said, path } = editedSession();
    await session.carryOut("save");
    writeFileSync(path, readFileSync(path));
    await session.carryOut("save");
    rmSync(path);
    edit({ name: "again" });
    await session.carryOut("save");
    expect([said, nameIn(path)]).toEqual([[], "again"]);
  });
});

test.each([
  ["cut short", (path) => writeFileSync(path, '{ "format": "echobound-project", "name": "x'), /JSON/],
  ["empty", (path) => writeFileSync(path, ""), /empty/],
  ["newer", (path) => writeFileSync(path, '{ "format": "echobound-project", "version": 2 }'), /newer/],
  ["huge", (path) => writeFileSync(path, Buffer.alloc(21 * 2 ** 20)), /too large/],
  ["a folder", (path) => mkdirSync(path), /a folder/],
  ["missing", () => {}, /does not exist/],
])("a file that is %s gets its reason, and the open project stays", async (_, make, reason) => {
  const { session, said, state, folder, path } = editedSession();
  make(join(folder, "bad.echobound"));
  await session.openPath(join(folder, "bad.echobound"));
  expect(said).toEqual([expect.stringMatching(/^“bad.echobound” could not be opened/)]);
  expect(said[0]).toMatch(reason);
  expect(state()).toEqual({ name: "edited", path, unsaved: true });
});

test("saved to another folder, a project still finds its echo file", async () => {
  const { session, answers, edit, state, folder } = editedSession();
  const [scenario] = session.handOver().project.scenarios;
  const retracking = { path: "echoes.txt", estimator: "ls3", firstGate: 10, lastGate: 100 };
  edit({ scenarios: [{ ...scenario, retracking }] });
  const echoPathAfterSavingAt = async (path) => {
    answers.push(path);
    await session.carryOut("saveAs");
    expect(session.handOver().project).toEqual(JSON.parse(readFileSync(path, "utf8")));
    return session.handOver().project.scenarios[0].retracking.path;
  };
  expect(await echoPathAfterSavingAt(join(folder, "beside.echobound"))).toBe("echoes.txt");
  expect(await echoPathAfterSavingAt(join(scratchFolder(), "away.echobound"))).toBe(
    join(folder, "echoes.txt"),
  );
  expect(state().unsaved).toBe(false);
});

describe("starting", () => {
  test("recovered work still knows its file, and that the file has since changed", async () => {
    const { folder, path } = editedSession();
    await recoveryWritten(folder);
    writeFileSync(path, "{}");
    const { session, said, state } = startSession(folder, { asked: path });
    expect(session.handOver().notice).toMatch(/recovered/);
    await session.carryOut("save");
    expect(said).toEqual([expect.stringMatching(/changed on disk/)]);
    expect(state()).toEqual({ name: "edited", path, unsaved: true });
  });

  test("a file given at start does not displace recovered work unasked", async () => {
    const { folder, path } = editedSession();
    await recoveryWritten(folder);
    const { state } = startSession(folder, { asked: projectFile(folder, "second"), answers: ["Save"] });
    await vi.waitUntil(() => state().name === "second", 10_000);
    expect(nameIn(path)).toBe("edited");
  });

  test("a damaged copy of unsaved work is kept aside, and the user is told where", () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, "recovery.json"), '{ "project": {');
    const { notice } = startSession(folder).session.handOver();
    const [aside] = readdirSync(folder);
    expect(notice).toContain(join(folder, aside));
    expect(readFileSync(join(folder, aside), "utf8")).toBe('{ "project": {');
  });

  test("where the last file is gone, the paper's example opens with a word on why", () => {
    const folder = scratchFolder();
    const { session } = startSession(folder, { last: join(folder, "gone.echobound") });
    const { project, notice } = session.handOver();
    expect(project).toEqual(EXAMPLES[0].project);
    expect(notice).toMatch(/gone.echobound.*does not exist/);
  });
});
