/** Takes the share of the work that is done, from 0 to 1. */
export type OnProgress = (fraction: number) => void;

/** The work that engines do: a pure function from plain data to plain data, named in its analysis's index. */
export type Job<Input = never, Output = unknown> = (input: Input, onProgress: OnProgress) => Output;

/** Runs a job somewhere. Many may be asked for at once; once the work is cancelled, all of them reject. */
export type RunJob = <Input, Output>(
  job: Job<Input, Output>,
  input: NoInfer<Input>,
  onProgress?: OnProgress,
) => Promise<Output>;

/** Runs each job on the caller's own thread. */
export const runJobHere: RunJob = (job, input, onProgress = () => {}) =>
  Promise.resolve().then(() => job(input, onProgress));
