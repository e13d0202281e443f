import type { Outcome } from "../../src-main/ipc/api.ts";

export interface Notice {
  message: string;
  /** An error stays until it is dismissed. The others expire, and give way to the next. */
  kind: "news" | "account" | "warning" | "error";
  action?: { label: string; run: () => void };
}

const SHOWN_MS = { news: 4000, warning: 8000, account: 20_000 };
const READING_MS_PER_CHARACTER = 40;
/** Notices this close come of one action, so neither replaces the other. */
const TOGETHER_MS = 100;
const MOST_ERRORS = 2;

let shown = $state.raw<Notice[]>([]);
let lastAt = -Infinity;
let failedSave: Notice | undefined;

export const notices = (): Notice[] => shown;

export function dismiss(notice: Notice | undefined): void {
  shown = shown.filter((other) => other !== notice);
}

export function dismissAll(): void {
  shown = [];
}

/** Not from under the pointer or the focus, and not in the midst of a drag, whose control would move. */
function expire(notice: Notice, ms: number): void {
  setTimeout(() => {
    if (document.querySelector(".notice:is(:hover, :focus-within), body:active")) expire(notice, 1000);
    else dismiss(notice);
  }, ms);
}

/** Someone who was away from the screen must still find a warning there. */
function onceUserIsBack(run: () => void): void {
  const listening = new AbortController();
  listening.signal.onabort = run;
  for (const type of ["pointermove", "keydown"])
    addEventListener(type, () => listening.abort(), { capture: true, signal: listening.signal });
}

export function notify(message: string, kind: Notice["kind"] = "news", action?: Notice["action"]): Notice {
  const notice = { message, kind, action };
  const others = shown.filter((other) => other.message !== message);
  const errors = others.filter((other) => other.kind === "error");
  const isTogether = performance.now() - lastAt < TOGETHER_MS;
  const replaced = kind === "error" && errors.length >= MOST_ERRORS ? errors[0] : undefined;
  shown = [...(isTogether ? others : errors).filter((other) => other !== replaced), notice];
  lastAt = performance.now();
  if (kind === "error") return notice;
  const start = (): void => expire(notice, SHOWN_MS[kind] + READING_MS_PER_CHARACTER * message.length);
  if (kind === "news") start();
  else onceUserIsBack(start);
  return notice;
}

/** Says where a file went, or why it was not written. True if it was. */
export function notifySaved(outcome: Outcome<string>): boolean {
  if (outcome.status !== "cancelled") dismiss(failedSave);
  if (outcome.status === "done") notify(`Saved ${outcome.value}`);
  if (outcome.status === "failed") failedSave = notify(outcome.message, "error");
  return outcome.status === "done";
}
