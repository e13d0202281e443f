/** Spread on a box that scrolls, which the keyboard must be able to reach. */
export const scrolling = (label: string, role = "region") => ({ role, "aria-label": label, tabindex: 0 });
