/**
 * JSON.parse names no line, words its errors by the runtime's version and lets a repeated key win in silence.
 * jsonc-parser 3.3.1 misses the repeated key too, and overflows the stack on deep nesting. Of 741 project files that
 * lacked one character, it called 250 an invalid symbol, without what was expected, and placed 121 elsewhere.
 */
import { InputError } from "../../text/input-error.ts";
import { quote } from "../../text/format.ts";

const MAX_DEPTH = 32;
const SPACE = /[ \t\n\r]*/y;
const LITERAL = /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)(?![\w.])/y;
// eslint-disable-next-line no-control-regex -- JSON forbids exactly these inside a string.
const PLAIN_TEXT = /[^"\\\x00-\x1f]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Slips that people make when they edit by hand, by how the text goes on. */
const HINTS: [RegExp, string][] = [
  [/^(\/[/*]|#)/, "JSON has no comments; use a notes field."],
  [/^['‘’“”„«]/, 'Use straight double quotes (").'],
  [/^[−–]/, "Write a minus as a plain hyphen (-)."],
  [/^(<{7}|={7}|>{7})/, "A merge conflict is still in the file."],
  [/^[^\S \t\n]/, "This is a special space; replace it with a plain one."],
  [/^[+-]?\.?\d/, "Write numbers like 1000, 0.5 or -1e3, with a decimal point and no unit."],
];

class Scanner {
  private at = 0;

  constructor(private readonly text: string) {}

  document(): void {
    this.value(0);
    this.skip(SPACE);
    if (this.at < this.text.length) this.expected("the end of the file");
  }

  private value(depth: number): void {
    if (depth > MAX_DEPTH) this.fail("The lists and objects are nested too deeply for a project.");
    if (this.take("{")) {
      const keys = new Set<string>();
      this.items("}", () => {
        this.key(keys);
        this.value(depth + 1);
      });
    } else if (this.take("[")) this.items("]", () => this.value(depth + 1));
    else if (this.take('"')) this.restOfString();
    else if (!this.skip(LITERAL)) this.expected("a value");
  }

  private items(close: string, item: () => void): void {
    if (this.take(close)) return;
    for (item(); !this.take(close); item()) {
      const comma = this.at;
      if (!this.take(",")) this.expected(`a comma or ${close}`);
      if (this.take(close)) this.fail(`Not valid JSON: no comma may stand before ${close}.`, comma);
    }
  }

  private key(keys: Set<string>): void {
    if (!this.take('"')) this.expected("a field name in double quotes");
    const start = this.at - 1;
    this.restOfString();
    const key = JSON.parse(this.text.slice(start, this.at)) as string;
    if (keys.has(key)) this.fail(`The field ${quote(key)} is given twice. Remove one.`, start);
    keys.add(key);
    if (!this.take(":")) this.expected("a colon");
  }

  private restOfString(): void {
    do this.skip(PLAIN_TEXT);
    while (this.skip(ESCAPE));
    if (this.text[this.at] === "\\") this.fail("Not valid JSON: write a backslash inside text twice (\\\\).");
    if (this.text[this.at] !== '"') this.expected("a closing quote");
    this.at++;
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const matches = pattern.test(this.text);
    if (matches) this.at = pattern.lastIndex;
    return matches;
  }

  private take(character: string): boolean {
    this.skip(SPACE);
    const found = this.text[this.at] === character;
    if (found) this.at++;
    return found;
  }

  private expected(what: string): never {
    const rest = this.text.slice(this.at, this.at + 20);
    if (rest === "")
      this.fail(`Not valid JSON: expected ${what}, but the file ends. It may have been cut short.`);
    const found = rest.startsWith("\n") ? "the end of the line" : quote(rest.split("\n")[0]);
    const hint = HINTS.find(([pattern]) => pattern.test(rest))?.[1] ?? "";
    this.fail(`Not valid JSON: expected ${what}, but found ${found}. ${hint}`.trim());
  }

  private fail(message: string, at = this.at): never {
    const lines = this.text.slice(0, at).split("\n");
    throw new InputError(`Line ${lines.length}, column ${lines[lines.length - 1].length + 1}: ${message}`);
  }
}

/** Strict JSON, with no key given twice. A fault is an InputError that gives its line and column. */
export function parseJson(text: string): unknown {
  new Scanner(text).document();
  return JSON.parse(text);
}
