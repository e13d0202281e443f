/** Lays a self-contained page out in a hidden window, with scripts off, and prints it or makes a PDF of it. */
import type { BrowserWindow, WebContents } from "electron";
import { openPassivePage } from "../app/passive-page.ts";

async function withPage<Result>(
  html: string,
  parent: BrowserWindow | undefined,
  use: (page: WebContents) => Promise<Result>,
): Promise<Result> {
  const window = await openPassivePage(html, ".html", { show: false, parent });
  try {
    return await use(window.webContents);
  } finally {
    if (!window.isDestroyed()) window.destroy();
  }
}

export function pdfOf(html: string): Promise<Uint8Array> {
  return withPage(html, undefined, (page) =>
    page.printToPDF({
      pageSize: "A4",
      preferCSSPageSize: true,
      printBackground: true,
      generateTaggedPDF: true,
      generateDocumentOutline: true,
    }),
  );
}

/** Shows the system's print dialog. Gives undefined where the user cancels. */
export function printPage(html: string, parent: BrowserWindow): Promise<null | undefined> {
  const pageSize = /@page\s*{[^}]*size:\s*letter/i.test(html) ? "Letter" : "A4";
  return withPage(html, parent, (page) => {
    return new Promise((resolve, reject) => {
      page.print({ pageSize, printBackground: true }, (printed, reason) => {
        if (printed) resolve(null);
        else if (/cancel/i.test(reason)) resolve(undefined);
        else reject(new Error(`Printing failed (${reason}). You can save a PDF and print that instead.`));
      });
    });
  });
}
