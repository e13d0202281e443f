/** One thing wrong with what the user gave. */
export interface InputProblem {
  /** The field, as keys and indices from the top of the input; empty where no field is at fault. */
  path: (string | number)[];
  /** The cause and what is allowed, without the field's path. */
  message: string;
}

/** Bad input, as opposed to a fault of the program. Its message is fit to show as it is. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly problems: InputProblem[];

  constructor(message: string, problems: InputProblem[] = [{ path: [], message }]) {
    super(message);
    this.problems = problems;
  }
}

/** Of whatever was thrown. */
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
