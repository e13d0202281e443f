import { element, linkTo } from "./elements.ts";

const EXCERPT_BEFORE = 30;
const EXCERPT_LENGTH = 110;
/** One letter would light up the whole page. */
const SHORTEST_HIGHLIGHT = 2;

/** Each heading, with the text up to the next. */
const SECTIONS = [...document.querySelectorAll("article > :is(h1, h2, h3)")].map((heading) => {
  let text = "";
  for (let next = heading.nextElementSibling; next?.matches(":not(h2, h3)"); next = next.nextElementSibling)
    text += ` ${next.textContent}`;
  return { heading, title: heading.textContent.toLowerCase(), text: text.replace(/\s+/g, " ") };
});

function excerpt(text: string, word: string): string {
  const from = text.lastIndexOf(" ", text.toLowerCase().indexOf(word) - EXCERPT_BEFORE) + 1;
  const to = text.indexOf(" ", from + EXCERPT_LENGTH);
  return `${from > 1 ? "… " : ""}${to < 0 ? text.slice(from) : `${text.slice(from, to)} …`}`;
}

/** The sections that have all the words, which are in lower case. Those that have them in the heading lead. */
export function resultsFor(words: string[]): HTMLElement[] {
  const inTitle = ({ title }: { title: string }): number =>
    words.filter((word) => title.includes(word)).length;
  const items = SECTIONS.filter(({ title, text }) =>
    words.every((word) => `${title} ${text.toLowerCase()}`.includes(word)),
  )
    .sort((a, b) => inTitle(b) - inTitle(a))
    .map(({ heading, text }) => {
      const link = linkTo(heading);
      if (!heading.matches("h1"))
        link.prepend(`${heading.closest("article")?.querySelector("h1")?.textContent} › `);
      link.append(element("small", excerpt(text, words[0])));
      return element("li", link);
    });
  const count = items.length === 1 ? "1 section" : `${items.length} sections`;
  return items.length > 0 ? [element("p", count), element("ul", ...items)] : [element("p", "Nothing found")];
}

export function highlight(words: string[]): void {
  const found = new Highlight();
  const long = words.filter(({ length }) => length >= SHORTEST_HIGHLIGHT);
  const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  for (let node = texts.nextNode(); node; node = texts.nextNode()) {
    const text = node.textContent!.toLowerCase();
    for (const word of long) {
      for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
        const ends = { startOffset: at, endOffset: at + word.length };
        found.add(new StaticRange({ startContainer: node, endContainer: node, ...ends }));
      }
    }
  }
  CSS.highlights.set("found", found);
}
