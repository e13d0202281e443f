import { fullRanges, type Ranges } from "../../src-core/presentation/figure/draw/scale.ts";
import {
  movedRange,
  withRanges,
  type Zoom,
  zoomedRanges,
} from "../../src-core/presentation/figure/draw/zoom.ts";
import type { Figure } from "../../src-core/presentation/figure/types.ts";

const NO_ZOOM: Zoom = new Map();

/** What the panels of a changing figure show. Another figure starts unzoomed. */
export class FigureZoom {
  #chosen = $state.raw({ id: "", zoom: NO_ZOOM });

  constructor(readonly figure: () => Figure) {}

  readonly #zoom = $derived.by(() => (this.#chosen.id === this.figure().id ? this.#chosen.zoom : NO_ZOOM));

  readonly full: Ranges[] = $derived.by(() => fullRanges(this.figure()));

  readonly ranges: Ranges[] = $derived.by(() => zoomedRanges(this.figure(), this.full, this.#zoom));

  readonly isZoomed = $derived(
    this.ranges.some(({ x, y }, i) => x !== this.full[i].x || y !== this.full[i].y),
  );

  show(panel: number, ranges: Ranges): void {
    this.#choose([[panel, ranges]]);
  }

  /** Zooms every panel in by `factor`, and moves it by shares of what it shows. */
  move(factor: number, right = 0, up = 0): void {
    this.#choose(
      this.figure().panels.map(({ x, y }, i) => [
        i,
        {
          x: movedRange(x, this.ranges[i].x, this.full[i].x, factor, right),
          y: movedRange(y, this.ranges[i].y, this.full[i].y, factor, up),
        },
      ]),
    );
  }

  reset(): void {
    this.#chosen = { id: "", zoom: NO_ZOOM };
  }

  #choose(shown: [panel: number, Ranges][]): void {
    const figure = this.figure();
    this.#chosen = { id: figure.id, zoom: withRanges(figure, this.full, this.#zoom, shown) };
  }
}
