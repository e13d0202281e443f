import electron, { clipboard, nativeImage, type NativeImage } from "electron";

export async function copyImage(png: Uint8Array): Promise<void> {
  const image = nativeImage.createFromBuffer(Buffer.from(png));
  if (image.isEmpty()) throw new Error("The picture to copy is not a PNG.");
  // Electron 33 has only `writeImage`, and the pinned release only `ClipboardItem`.
  const older = clipboard as { writeImage?(image: NativeImage): void };
  if (older.writeImage) return older.writeImage(image);
  const blob = new Blob([new Uint8Array(png)], { type: "image/png" });
  await clipboard.write([new electron.ClipboardItem({ "image/png": blob })]);
}
