import { type PathShape, px, type Shape, type TextShape } from "./shapes.ts";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Users' text stays text. What XML cannot hold at all (control codes, half a surrogate pair) shows as U+FFFD. */
export const xmlText = (text: string): string =>
  text
    .replace(/[\t\r\n]/g, " ")
    .replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD")
    .replace(/[&<>"]/g, (character) => ENTITIES[character]);

function attributes(values: Record<string, string | number | undefined | false>): string {
  let text = "";
  for (const name in values) {
    const value = values[name];
    if (value !== undefined && value !== false && value !== "") text += ` ${name}="${value}"`;
  }
  return text;
}

/** Named after its content, so that several figures on one page can never use each other's clip by mistake. */
function clipId(path: string): string {
  let hash = 2166136261;
  for (let i = 0; i < path.length; i++) hash = Math.imul(hash ^ path.charCodeAt(i), 16777619);
  return `clip-${(hash >>> 0).toString(36)}-${path.length}`;
}

export function clipped(path: string, content: string): string {
  if (content === "") return "";
  const id = clipId(path);
  return `<clipPath id="${id}"><path d="${path}"/></clipPath><g clip-path="url(#${id})">${content}</g>`;
}

export const pathAttributes = ({ path, at, fill, stroke, width, dash, opacity }: PathShape) => ({
  d: path,
  transform: at && `translate(${px(at[0])} ${px(at[1])})`,
  fill: fill ?? "none",
  stroke,
  "stroke-width": width && px(width),
  "stroke-dasharray": dash?.join(" "),
  opacity,
});

function textElement({ text, x, y, size, fill, anchor, bold, upright, halo }: TextShape): string {
  const place = attributes({
    x: px(x),
    // Not every program that reads SVG knows dominant-baseline.
    y: px(y + 0.35 * size),
    "font-size": size,
    "font-weight": bold && 600,
    "text-anchor": anchor,
    transform: upright && `rotate(-90 ${px(x)} ${px(y)})`,
  });
  const outline = attributes({ stroke: halo, "stroke-width": halo && 3, "paint-order": halo && "stroke" });
  return `<text${place} fill="${fill}"${outline}>${xmlText(text)}</text>`;
}

export function svgShapes(shapes: Shape[]): string {
  const clipOf = (shape: Shape | undefined): string | undefined =>
    shape && "path" in shape ? shape.clip : undefined;
  let [svg, run] = ["", ""];
  shapes.forEach((shape, i) => {
    run += "text" in shape ? textElement(shape) : `<path${attributes(pathAttributes(shape))}/>`;
    const clip = clipOf(shape);
    if (clip !== undefined && clip === clipOf(shapes[i + 1])) return;
    svg += clip === undefined ? run : clipped(clip, run);
    run = "";
  });
  return svg;
}
