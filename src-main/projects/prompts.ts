export interface Question<Answer extends string> {
  message: string;
  detail: string;
  /** The first is the default. Cancel is always offered too. */
  answers: Answer[];
}

/** How the open project speaks to the user. A choice of a path is null where they cancel. */
export interface Prompts {
  ask<Answer extends string>(question: Question<Answer>): Promise<Answer | "Cancel">;
  tell(message: string, detail: string): Promise<void>;
  chooseProject(folder: string | null): Promise<string | null>;
  chooseProjectPath(suggestedName: string, folder: string | null): Promise<string | null>;
}
