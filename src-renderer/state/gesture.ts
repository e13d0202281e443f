/**
 * One spell of typing in a field, or one drag of a slider, is one step to undo. It lasts until the focus moves,
 * a pointer goes down or Enter is pressed.
 */
let spell = 0;

export function endGesture(): void {
  spell++;
}

/** The same number for edits that belong to one step; null for an edit that stands alone, such as a click. */
export function currentGesture(): number | null {
  const typingOrDragging = 'textarea, input[type="text"], input[type="range"]';
  return document.activeElement?.matches(typingOrDragging) ? spell : null;
}

addEventListener("focusin", endGesture, true);
addEventListener("pointerdown", endGesture, true);
addEventListener("drop", endGesture, true);
addEventListener("keydown", (event) => event.key === "Enter" && endGesture(), true);
