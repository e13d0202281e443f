import type { ElectronApplication } from "@playwright/test";
import { asking } from "./lost-answers.ts";

/** In pixels, or 0 where the clipboard holds no image. Electron 44 replaced `readImage` with `read`. */
export const copiedImageWidth = (electron: ElectronApplication): Promise<number> =>
  asking(() =>
    electron.evaluate(async ({ clipboard, nativeImage }) => {
      const older = clipboard as { readImage?(): Electron.NativeImage };
      if (older.readImage) return older.readImage().getSize().width;
      const item = (await clipboard.read()).find(({ types }) => types.includes("image/png"));
      if (!item) return 0;
      const png = await item.getType("image/png");
      return nativeImage.createFromBuffer(Buffer.from(await png.arrayBuffer())).getSize().width;
    }),
  );
