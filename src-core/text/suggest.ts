import { distance } from "fastest-levenshtein";

/** The choice that a misspelt word most likely means, if any is near. "altitude" finds "altitudeKm". */
export function closestWord(word: string, choices: readonly string[]): string | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/[-_ ]/g, "");
  const typed = plain(word.slice(0, 100));
  const sorted = (text: string): string => [...text].sort().join("");
  const cost = (choice: string): number => {
    const edits = distance(typed, choice);
    if (edits <= Math.max(1, choice.length / 3) || sorted(typed) === sorted(choice)) return edits;
    const isPart = choice.startsWith(typed) || typed.startsWith(choice);
    return isPart && Math.min(typed.length, choice.length) >= 2 ? edits : Infinity;
  };
  const costs = choices.map((choice) => cost(plain(choice)));
  const least = Math.min(...costs);
  return least === Infinity ? undefined : choices[costs.indexOf(least)];
}
