import { expect, test } from "vitest";
import { name, quantity, say } from "../../../../src-core/presentation/message.ts";
import { piecesOf, termsIn } from "../../../../src-core/presentation/terms/find.ts";
import { TERM_GROUPS, TERMS } from "../../../../src-core/presentation/terms/list.ts";
import { RETRACKERS } from "../../../../src-core/scenario/fields/estimation.ts";

const glossary = [
  "# Glossary",
  "Our words, with the field’s in brackets. In the window, point at a dotted word or press F1.",
  ...Object.entries(TERM_GROUPS).flatMap(([title, terms]) => [
    `## ${title}`,
    ...Object.values(terms).map(
      ({ name, also, meaning }) => `**${name}**${also ? ` (${also})` : ""}. ${meaning}`,
    ),
  ]),
].join("\n\n");

test("docs/glossary.md is the list of terms: `npx vitest run terms --update` writes it", async () => {
  await expect(`${glossary}\n`).toMatchFileSnapshot("../../../../docs/glossary.md");
  expect(glossary.split(/\s+/).length).toBeLessThanOrEqual(750);
});

test.each(["CRB", "PTR", "SWH", "MLE3", "MLE4", "LRM", "PLRM", "SAR", "PRF", "Looks", "20 Hz", "1 Hz"])(
  "the field's word %s leads to a term that names it",
  (word) => {
    const { name, also } = TERMS[termsIn(word)[0]];
    expect(`${name} ${also}`.toLowerCase()).toContain(word.toLowerCase());
  },
);

test("every retracker is a term of its own", () => {
  expect(RETRACKERS.flatMap(termsIn)).toEqual(RETRACKERS);
});

test("a term is picked out where it first stands, with its subscript and inside a quantity", () => {
  expect(piecesOf(say`At q0 and ${quantity(2, "", "σz")}, q0 counts.`)).toEqual([
    "At ",
    { term: "q0", text: "q0" },
    " and ",
    { mark: "quantity", pieces: [{ term: "sigmaZ", text: "σz" }, " = 2"] },
    ", q0 counts.",
  ]);
});

test.each([
  ["Echobound sets LFM against MSK in html"],
  ["The antenna gain is too high, and the gain counts twice"],
  ["At 1,920 Hz, 9 020 Hz or 0.1 Hz it looks wrong"],
  [name("My high gain chip")],
])("a word that only looks like a term is left alone: %j", (text) => {
  expect(termsIn(text)).toEqual([]);
});
