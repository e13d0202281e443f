/** The main process's end of IPC, and the only place where it touches Electron's own. */
import { ipcMain, type WebContents } from "electron";
import { WINDOW_URL } from "../app/pages.ts";
import type { Requests, Send } from "./channels.ts";
import { PAYLOADS } from "./payloads.ts";

/** Answers only the top frame of `page`, and only while that shows the app. */
export function answerRequests(page: WebContents, handlers: Requests): void {
  for (const channel of Object.keys(PAYLOADS) as (keyof Requests)[]) {
    ipcMain.handle(channel, ({ sender, senderFrame }, ...args: unknown[]) => {
      if (sender !== page || senderFrame?.parent !== null || senderFrame.url.split("#")[0] !== WINDOW_URL) {
        throw new Error(`Refused: "${channel}" did not come from the app's window.`);
      }
      const payload = PAYLOADS[channel].safeParse(args);
      if (!payload.success) throw new Error(`Refused: the arguments of "${channel}" are malformed.`);
      return (handlers[channel] as (...args: unknown[]) => unknown)(...payload.data);
    });
  }
}

export function senderTo(page: WebContents): Send {
  return (channel, payload) => {
    if (!page.isDestroyed() && !page.isCrashed()) page.send(channel, payload);
  };
}
