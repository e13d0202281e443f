import type { Outcome } from "../../src-main/ipc/api.ts";

export interface Notice {
  message: string;
  /** Only news goes away by itself. */
  kind: "news" | "account" | "warning" | "error";
  action?: { label: string; run: () => void };
}

const NEWS_SHOWN_MS = 5000;
const MOST_SHOWN = 3;

let shown = $state.raw<Notice[]>([]);

export const notices = (): Notice[] => shown;

export function dismiss(notice: Notice): void {
  shown = shown.filter((other) => other !== notice);
}

export function notify(message: string, kind: Notice["kind"] = "news", action?: Notice["action"]): Notice {
  const notice = { message, kind, action };
  shown = [...shown.filter((other) => other.message !== message), notice].slice(-MOST_SHOWN);
  if (kind === "news") setTimeout(() => dismiss(notice), NEWS_SHOWN_MS);
  return notice;
}

/** Says where a file went, or why it was not written. True if it was. */
export function notifySaved(outcome: Outcome<string>): boolean {
  if (outcome.status === "done") notify(`Saved ${outcome.value}`);
  if (outcome.status === "failed") notify(outcome.message, "error");
  return outcome.status === "done";
}
