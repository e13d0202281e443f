import { delayOptimiser, useBytecode } from "./quick-start.ts";

// A reader that has seen enough, such as `head`, closes the pipe. That is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE") process.exit(0);
  process.stderr.write(`echobound: The results could not be written: ${error.message}\n`);
  process.exit(1);
});

delayOptimiser();
useBytecode();
void import("./program.ts").then(({ runProgram }) => runProgram(process.argv.slice(2)));
