export function element<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, ...children: (Node | string)[]) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

/** A page's title has no id of its own. */
export function linkTo(heading: Element): HTMLAnchorElement {
  const link = element("a", heading.textContent);
  link.href = `#${heading.closest("[id]")?.id}`;
  return link;
}
