/** The main process's end of IPC, and the only place where it touches Electron's own. */
import { ipcMain, type WebContents } from "electron";
import type { ZodMiniType } from "zod/mini";
import { WINDOW_URL } from "../app/pages.ts";
import type { Requests, Send } from "./channels.ts";

/** The arguments that a request may have, and its answer. The window is not trusted to keep to its types. */
type Handler<Request> = Request extends (...args: infer Args) => Promise<infer Answer>
  ? [allowed: ZodMiniType<Args>, answer: (...args: Args) => Answer | Promise<Answer>]
  : never;

/** Answers only the top frame of `page`, and only while that shows the app. */
export function answerRequests(
  page: WebContents,
  handlers: { [C in keyof Requests]: Handler<Requests[C]> },
): void {
  for (const [channel, [allowed, answer]] of Object.entries(handlers)) {
    ipcMain.handle(channel, ({ sender, senderFrame }, ...args: unknown[]) => {
      if (sender !== page || senderFrame?.parent !== null || senderFrame.url.split("#")[0] !== WINDOW_URL) {
        throw new Error(`Refused: "${channel}" did not come from the app's window.`);
      }
      const payload = allowed.safeParse(args);
      if (!payload.success) throw new Error(`Refused: the arguments of "${channel}" are malformed.`);
      return (answer as (...args: unknown[]) => unknown)(...payload.data);
    });
  }
}

export function senderTo(page: WebContents): Send {
  return (channel, payload) => {
    if (!page.isDestroyed() && !page.isCrashed()) page.send(channel, payload);
  };
}
