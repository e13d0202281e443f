/** Of a path from any system, since a project may have been saved on another. */
export const fileNameOf = (path: string): string => path.replace(/^.*[/\\]/, "");

/** A first name for what comes of a file: "chip" for chip.csv or chip.csv.gz. */
export const labelOfFile = (path: string): string => fileNameOf(path).replace(/(?<=.)\.[^.]*(?:\.gz)?$/i, "");
