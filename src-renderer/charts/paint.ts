import { Chart } from "chart.js";
import {
  type PathShape,
  type Shape,
  type TextShape,
} from "../../src-core/presentation/figure/draw/shapes.ts";

function paintPath(context: CanvasRenderingContext2D, shape: PathShape): void {
  const { at, fill, stroke, width = 1, dash = [], opacity = 1, clip } = shape;
  if (clip !== undefined) context.clip(new Path2D(clip));
  if (at) context.translate(...at);
  const path = new Path2D(shape.path);
  context.globalAlpha = opacity;
  if (fill) {
    context.fillStyle = fill;
    context.fill(path);
  }
  if (stroke) {
    context.strokeStyle = stroke;
    context.lineWidth = width;
    context.setLineDash(dash);
    context.stroke(path);
  }
}

function paintText(context: CanvasRenderingContext2D, shape: TextShape): void {
  const { text, size, anchor = "start", halo } = shape;
  context.translate(shape.x, shape.y);
  if (shape.upright) context.rotate(-Math.PI / 2);
  context.font = `${shape.bold ? 600 : 400} ${size}px ${Chart.defaults.font.family}`;
  context.textAlign = anchor === "middle" ? "center" : anchor;
  context.textBaseline = "alphabetic";
  if (halo) {
    context.strokeStyle = halo;
    context.lineWidth = 3;
    context.strokeText(text, 0, 0.35 * size);
  }
  context.fillStyle = shape.fill;
  context.fillText(text, 0, 0.35 * size);
}

/** Paints on a canvas what `svgShapes` writes as SVG. */
export function paint(context: CanvasRenderingContext2D, shapes: Shape[] = [], clip?: string): void {
  context.save();
  context.lineJoin = "round";
  if (clip) context.clip(new Path2D(clip));
  for (const shape of shapes) {
    context.save();
    if ("text" in shape) paintText(context, shape);
    else paintPath(context, shape);
    context.restore();
  }
  context.restore();
}
