/** Stands in for the native dialogs, which Playwright cannot reach. One that has no answer waiting is cancelled. */
import type { ElectronApplication } from "@playwright/test";
import { acting, asking } from "./lost-answers.ts";

export interface ShownDialog {
  kind: "open" | "save" | "message";
  message?: string;
  detail?: string;
  buttons?: string[];
  defaultPath?: string;
}

export interface StubbedDialogs {
  /** Each queues the answer to the next dialog of its kind. */
  answerOpen(path: string): Promise<void>;
  answerSave(path: string): Promise<void>;
  answerMessage(button: string): Promise<void>;
  shown(): Promise<ShownDialog[]>;
}

export async function stubDialogs(electron: ElectronApplication): Promise<StubbedDialogs> {
  const state = await asking(() =>
    electron.evaluateHandle(({ dialog }) => {
      const state = { open: [], save: [], message: [], shown: [] };
      dialog.showOpenDialog = async (_window, { defaultPath }) => {
        state.shown.push({ kind: "open", defaultPath });
        const filePaths = state.open.splice(0, 1);
        return { canceled: filePaths.length === 0, filePaths };
      };
      dialog.showSaveDialog = async (_window, { defaultPath }) => {
        state.shown.push({ kind: "save", defaultPath });
        const filePath = state.save.shift() ?? "";
        return { canceled: filePath === "", filePath };
      };
      dialog.showMessageBox = async (_window, { message, detail, buttons, cancelId }) => {
        state.shown.push({ kind: "message", message, detail, buttons });
        const answered = buttons.includes(state.message[0]);
        return { response: answered ? buttons.indexOf(state.message.shift()) : (cancelId ?? 0) };
      };
      return state;
    }),
  );
  const queue = (kind: ShownDialog["kind"]) => (answer: string) =>
    acting(state.evaluate((state, [kind, answer]) => void state[kind].push(answer), [kind, answer]));
  return {
    answerOpen: queue("open"),
    answerSave: queue("save"),
    answerMessage: queue("message"),
    shown: () => asking(() => state.evaluate((state) => state.shown)),
  };
}
