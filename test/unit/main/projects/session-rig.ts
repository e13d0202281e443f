import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { newProject } from "../../../../src-core/scenario/project/new.ts";
import { projectText } from "../../../../src-core/scenario/project/write.ts";
import { Recovery } from "../../../../src-main/projects/recovery.ts";
import { ProjectSession } from "../../../../src-main/projects/session.ts";
import { startingPoint } from "../../../../src-main/projects/starting-point.ts";

export function projectFile(folder, name) {
  const path = join(folder, `${name}.echobound`);
  writeFileSync(path, projectText({ ...newProject(), name }));
  return path;
}

export const nameIn = (path) => JSON.parse(readFileSync(path, "utf8")).name;

/** A session on real files, whose user gives `answers` in turn and cancels once they run out. */
export function startSession(folder, { asked = null, last = null, answers = [] } = {}) {
  const said = [];
  const choose = async () => answers.shift() ?? null;
  const prompts = {
    ask: async ({ message, detail }) => (said.push(`${message} ${detail}`), answers.shift() ?? "Cancel"),
    tell: async (message, detail) => void said.push(`${message} ${detail}`),
    chooseProject: choose,
    chooseProjectPath: choose,
  };
  const recovery = new Recovery(join(folder, "recovery.json"));
  onTestFinished(() => recovery.keep(null));
  const ignore = () => {};
  const listener = { onOpened: ignore, onStatus: ignore, onFileUsed: ignore, onFileMissing: ignore };
  const session = new ProjectSession(startingPoint(asked, last, recovery), prompts, recovery, listener);
  session.begin();
  const edit = (changes) => {
    const { opening, project } = session.handOver();
    session.edit(opening, { ...project, ...changes });
  };
  const state = () => {
    const { project, path, unsaved } = session.handOver();
    return { name: project.name, path, unsaved };
  };
  return { session, said, answers, edit, state };
}
