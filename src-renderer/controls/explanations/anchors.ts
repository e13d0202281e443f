/** An anchor is an element that has an explanation. It carries that in attributes, and one tooltip serves them all. */
import type { Message } from "../../../src-core/presentation/message.ts";
import { termsIn } from "../../../src-core/presentation/terms/find.ts";
import { TERMS, type Term, type TermId } from "../../../src-core/presentation/terms/list.ts";

const ANCHOR = "[data-terms], [data-help]";

/** Spread on an element, it explains the terms of `text`, or else `term`, after any `help` of its own. */
export const explains = (text: Message, { help, term }: { help?: string; term?: TermId } = {}) => ({
  "data-terms": term ?? (termsIn(text).join(" ") || undefined),
  "data-help": help || undefined,
});

export interface Explanation {
  anchor: HTMLElement;
  help?: string;
  terms: Term[];
}

const termsOf = (anchors: HTMLElement[]): Term[] =>
  [...new Set(anchors.flatMap(({ dataset }) => dataset.terms?.split(" ") ?? []))].map(
    (id) => TERMS[id as TermId],
  );

export const explanationOf = (anchor: HTMLElement): Explanation => ({
  anchor,
  help: anchor.dataset.help,
  terms: termsOf([anchor]),
});

export const anchorAt = (target: EventTarget | null): HTMLElement | null =>
  target instanceof Element ? target.closest(ANCHOR) : null;

const anchorsIn = (scope: Element): HTMLElement[] =>
  [...scope.querySelectorAll<HTMLElement>(ANCHOR)].filter((anchor) => anchor.checkVisibility());

/** A field gives its own line and the terms of its label. A box of text or a table gives its first term. */
export function explanationAtFocus(): Explanation | null {
  const focused = document.activeElement;
  if (!(focused instanceof HTMLElement) || focused === document.body) return null;
  const field = focused.closest<HTMLElement>("[data-hint]");
  const label = field?.querySelector("label");
  if (field && label) {
    const [help, terms] = [field.dataset.hint, termsOf(anchorsIn(label))];
    if (help || terms.length > 0) return { anchor: focused, help, terms };
  }
  const anchor = anchorAt(focused) ?? anchorsIn(focused).at(0);
  return anchor ? explanationOf(anchor) : null;
}

/** In reading order, round and round. From nowhere it starts with the results. */
export function anchorAfter(from: Element | null): HTMLElement | undefined {
  const anchors = anchorsIn(document.querySelector("dialog[open]") ?? document.body);
  const start = (from === document.body ? null : from) ?? document.querySelector("main");
  const follows = (anchor: Element): boolean =>
    !!start && (start.compareDocumentPosition(anchor) & Node.DOCUMENT_POSITION_FOLLOWING) !== 0;
  // F1 has told the terms of a field's own label.
  const label = from instanceof HTMLInputElement ? from.labels?.[0] : undefined;
  return anchors.find((anchor) => follows(anchor) && !label?.contains(anchor)) ?? anchors.at(0);
}
