/** The manual's window. The build puts every page in it, and the address says which is shown. */
import "./manual.css";
import { element, linkTo } from "./elements.ts";
import { highlight, resultsFor } from "./search.ts";

const main = document.querySelector("main")!;
const query = document.querySelector("input")!;
const contents = document.getElementById("contents")!;
const found = document.getElementById("found")!;
const pageLinks = [...contents.querySelectorAll("a")];
const headings = element("ul");

/** By the place in the history, so that Back returns to the line that was left. */
interface Visit {
  scrollTop: number;
}

function show(): void {
  const place = decodeURIComponent(location.hash.slice(1));
  const target = document.getElementById(place) ?? document.getElementById(pageLinks[0].hash.slice(1))!;
  const page = target.closest("article")!;
  for (const article of main.querySelectorAll("article")) article.hidden = article !== page;
  document.title = `${page.querySelector("h1")?.textContent} — Echobound manual`;

  const current = pageLinks.find(({ hash }) => hash === `#${page.id}`);
  for (const link of pageLinks) link.ariaCurrent = link === current ? "page" : null;
  headings.replaceChildren(
    ...[...page.querySelectorAll("h2")].map((heading) => element("li", linkTo(heading))),
  );
  current?.after(headings);
  current?.parentElement?.scrollIntoView({ block: "nearest" });

  const visit = history.state as Visit | null;
  if (visit) main.scrollTop = visit.scrollTop;
  else target.scrollIntoView();
  main.focus({ preventScroll: true });
}

function search(): void {
  const words = query.value.toLowerCase().match(/\S+/g) ?? [];
  contents.hidden = words.length > 0;
  found.replaceChildren(...(words.length > 0 ? resultsFor(words) : []));
  highlight(words);
}

function onkeydown(event: KeyboardEvent): void {
  const { code, altKey, ctrlKey, metaKey } = event;
  if ((ctrlKey || metaKey) && code === "KeyF") query.select();
  if (ctrlKey && code === "KeyW") close();
  if (altKey && code === "ArrowLeft") history.back();
  if (altKey && code === "ArrowRight") history.forward();
  if (event.key === "Enter" && event.target === query) found.querySelector("a")?.click();
}

addEventListener("hashchange", show);
addEventListener("keydown", onkeydown);
query.addEventListener("input", search);
for (const type of ["scrollend", "click"])
  main.addEventListener(type, () => history.replaceState({ scrollTop: main.scrollTop } satisfies Visit, ""));
document.getElementById("back")!.addEventListener("click", () => history.back());
show();
