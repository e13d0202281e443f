/**
 * One spell of typing in a field, or one drag of a slider, is one step to undo. It lasts until the focus leaves,
 * a pointer goes down or Enter is pressed. Typing also starts afresh after a pause, or over the whole text.
 */
const TYPED_OR_DRAGGED = 'textarea, input[type="text"], input[type="range"]';
const PAUSE_MS = 2000;

export interface Gesture {
  control: Element;
}

let gesture: Gesture | null = null;
let typedAt = 0;

/** The same object for edits that belong to one step; null for an edit that stands alone, such as a click. */
export const currentGesture = (): Gesture | null => gesture;

export function endGesture(): void {
  gesture = null;
}

function continueIn(control: EventTarget | null): void {
  if (control === gesture?.control) return;
  gesture = control instanceof Element && control.matches(TYPED_OR_DRAGGED) ? { control } : null;
}

function beforeTyping({ target, timeStamp }: InputEvent): void {
  const replacesAll =
    target instanceof HTMLInputElement &&
    target.value !== "" &&
    target.selectionStart === 0 &&
    target.selectionEnd === target.value.length;
  if (replacesAll || timeStamp - typedAt > PAUSE_MS) endGesture();
  typedAt = timeStamp;
}

addEventListener("beforeinput", beforeTyping, true);
addEventListener("input", ({ target }) => continueIn(target), true);
addEventListener("keydown", ({ key, target }) => (key === "Enter" ? endGesture() : continueIn(target)), true);
addEventListener("focusout", ({ target }) => target === gesture?.control && endGesture(), true);
addEventListener("pointerdown", endGesture, true);
addEventListener("drop", endGesture, true);
