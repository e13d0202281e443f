import { messageOf } from "../../src-core/text/input-error.ts";
import { gridFor } from "../../src-core/presentation/figure/draw/grid.ts";
import type { Ranges } from "../../src-core/presentation/figure/draw/scale.ts";
import { figureSvg } from "../../src-core/presentation/figure/svg.ts";
import type { Figure, Size } from "../../src-core/presentation/figure/types.ts";
import { api } from "../state/api.ts";
import { notify, notifySaved } from "../state/notices.svelte.ts";

type ExportKind = "svg" | "png" | "clipboard";

export const EXPORTS: [ExportKind, label: string][] = [
  ["svg", "Save as SVG…"],
  ["png", "Save as PNG…"],
  ["clipboard", "Copy image"],
];

const WIDTH_PX = 900;

/** Over 300 dots an inch at the width of a page. */
const PNG_SCALE = 3;

function exportSize({ panels }: Figure): Size {
  const rows = gridFor(panels, { width: WIDTH_PX, height: 540 }).rows.length;
  return { width: WIDTH_PX, height: rows > 1 ? 100 + 230 * rows : panels.length > 1 ? 440 : 560 };
}

async function pngOf(svg: string, { width, height }: Size): Promise<Uint8Array> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_SCALE * width, PNG_SCALE * height);
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}

/** Exports what is on show, zoom included, on white whatever the window's theme. */
export async function exportFigure(figure: Figure, ranges: Ranges[], kind: ExportKind): Promise<void> {
  try {
    const size = exportSize(figure);
    const { FONT_FACES } = await import("../../src-core/presentation/font-faces.ts");
    const svg = figureSvg(figure, size, { titled: true, ranges, fontFaces: FONT_FACES });
    if (kind === "clipboard") {
      await api.copyImage(await pngOf(svg, size));
      notify("Copied the figure as an image.");
      return;
    }
    const content = kind === "svg" ? svg : await pngOf(svg, size);
    notifySaved(await api.saveFile({ suggestedName: `${figure.id}.${kind}`, content }));
  } catch (error) {
    notify(`The figure could not be exported: ${messageOf(error)}`, "error");
  }
}
