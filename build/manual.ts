/** Sets the users' pages of docs/ as one HTML page. A place in it is "page" or "page/heading". */
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Marked, type Token, type Tokens } from "marked";
import { ROOT } from "./paths.ts";

const DOCS = join(ROOT, "docs");
/** From src-renderer/manual, where the bundler looks for the pictures. */
const DOCS_FROM_PAGE = "../../docs";
const CONTENTS = "README";
const LINK_TO_PAGE = /^(?:([\w-]+)\.md)?(?:#(.+))?$/;

const source = (page: string): string => readFileSync(join(DOCS, `${page}.md`), "utf8");

/** As GitHub names a heading, so that one link serves both. */
const slug = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");

/** Null for what the app does not carry: the developers' pages, the source and the web. */
function placeOf(href: string, from: string): string | null {
  const match = LINK_TO_PAGE.exec(href);
  if (!match) return null;
  const [, page = from, heading] = match as (string | undefined)[];
  if (page === CONTENTS) return "";
  return heading ? `${page}/${heading}` : page;
}

function article(page: string): string {
  const marked = new Marked({
    renderer: {
      heading({ tokens, text, depth }) {
        const id = depth === 1 ? "" : ` id="${page}/${slug(text)}"`;
        return `<h${depth}${id}>${this.parser.parseInline(tokens)}</h${depth}>\n`;
      },
      link({ href, tokens, text }) {
        const [place, words] = [placeOf(href, page), this.parser.parseInline(tokens)];
        if (place !== null) return `<a href="#${place}">${words}</a>`;
        return /^https?:/.test(href) && text !== href ? `${words} (${encodeURI(href)})` : words;
      },
      image(token) {
        token.href = `${DOCS_FROM_PAGE}/${token.href}`;
        return false;
      },
    },
  });
  const html = marked
    .parse(source(page), { async: false })
    // What may scroll sideways, the keyboard must reach.
    .replace(/<(pre|table)>/g, '<$1 tabindex="0">')
    .replace(/<th[^>]*><\/th>/g, "<td></td>");
  return `<article id="${page}" hidden>${html}</article>`;
}

/** The headings and lists of docs/README.md, with only the first link of each item. */
function contents(): string {
  const marked = new Marked();
  const entry = (item: Token): string[] => {
    const links: Tokens.Link[] = [];
    void marked.walkTokens(
      [item],
      (token) => void (token.type === "link" && links.push(token as Tokens.Link)),
    );
    const place = links.length > 0 && placeOf(links[0].href, CONTENTS);
    return place
      ? [`<li><a href="#${place}">${marked.parseInline(links[0].text, { async: false })}</a></li>`]
      : [];
  };
  let title = "";
  const groups = marked.lexer(source(CONTENTS)).flatMap((token) => {
    if (token.type === "heading")
      title = marked.parseInline((token as Tokens.Heading).text, { async: false });
    const entries = token.type === "list" ? (token as Tokens.List).items.flatMap(entry) : [];
    return entries.length > 0 ? `<p>${title}</p><ul>${entries.join("")}</ul>` : [];
  });
  return groups.join("\n");
}

/** Fills the two gaps of src-renderer/manual/index.html. */
export function withManual(html: string): string {
  const pages = readdirSync(DOCS)
    .filter((file) => file.endsWith(".md"))
    .map((file) => basename(file, ".md"))
    .filter((page) => page !== CONTENTS);
  return html
    .replace("<!-- contents -->", contents)
    .replace("<!-- pages -->", () => pages.map(article).join("\n"));
}
