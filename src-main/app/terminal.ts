/** How the app ends when it was run from a terminal. The exit codes are those of the command line. */
import { app } from "electron";
import { InputError, messageOf } from "../../src-core/text/input-error.ts";

export function exitWithText(text: string): void {
  console.log(text);
  app.exit(0);
}

export function exitWithError(error: unknown): void {
  console.error(`echobound: ${messageOf(error)}`);
  app.exit(error instanceof InputError ? 2 : 1);
}
