import { plainText, type Mark, type Message } from "../message.ts";
import { TERMS, type TermId } from "./list.ts";

/** A piece of a message in which the terms are picked out. */
export type Piece = string | { term: TermId; text: string } | { mark: Mark; pieces: Piece[] };

const IDS = Object.keys(TERMS) as TermId[];

/** One group a term. \b would not see a Greek letter as part of a word. */
const ANY_TERM = new RegExp(
  `(?<![\\p{L}\\d_])(?:${IDS.map((id) => `(${TERMS[id].spelt.source})`).join("|")})(?![\\p{L}\\d_])`,
  "gu",
);

/** Neighbouring strings become one, with their subscripts, so that "q" and "0" are found as q0. */
function runsOf(message: Message, runs: Exclude<Message, readonly Message[]>[] = []): typeof runs {
  if (typeof message === "string") {
    const last = runs.at(-1);
    if (typeof last === "string") runs[runs.length - 1] = last + message;
    else runs.push(message);
  } else if (!("mark" in message)) for (const part of message) runsOf(part, runs);
  else if (message.mark === "subscript") runsOf(message.text, runs);
  else runs.push(message);
  return runs;
}

/** Picks out each term where it first stands, if `wanted`. A name is the user's own, and has no terms. */
export function piecesOf(message: Message, wanted = true): Piece[] {
  const whole = plainText(message);
  const seen = new Set<TermId>();

  function split(text: string): Piece[] {
    const pieces: Piece[] = [];
    let from = 0;
    for (const match of text.matchAll(ANY_TERM)) {
      const term = IDS[match.indexOf(match[0], 1) - 1];
      if (seen.has(term) || TERMS[term].unless?.test(whole)) continue;
      seen.add(term);
      pieces.push(text.slice(from, match.index), { term, text: match[0] });
      from = match.index + match[0].length;
    }
    return [...pieces, text.slice(from)].filter((piece) => piece !== "");
  }

  const walk = (part: Message, searched: boolean): Piece[] =>
    runsOf(part).flatMap((run) => {
      if (typeof run === "string") return searched ? split(run) : run;
      return { mark: run.mark, pieces: walk(run.text, searched && run.mark !== "name") };
    });
  return walk(message, wanted);
}

const idsIn = (pieces: Piece[]): TermId[] =>
  pieces.flatMap((piece) => {
    if (typeof piece === "string") return [];
    return "term" in piece ? piece.term : idsIn(piece.pieces);
  });

export const termsIn = (message: Message): TermId[] => idsIn(piecesOf(message));
