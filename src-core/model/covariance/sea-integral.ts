/**
 * The echo's covariance A of (5) and (6), for an echo SNR of 1, with its derivatives. Each is a sum
 * Σ weight·ρ·ρᵀ over the sea, so no quadrature error can leak out of the pulse's band, where 1/ε would magnify it.
 */
import { addScaled } from "../../numerics/kernels/dense.ts";
import { Recent } from "../../numerics/recent.ts";
import type { Beam } from "../../scenario/setup.ts";
import { profileAt, type ProfileTerms, seaProfile, type SeaProfile } from "../sea/profile.ts";
import type { Layout } from "./layouts.ts";
import { latticeStep, nodesOf, type Panel, panelsOver, type Sampler } from "./panels.ts";

export type EchoParameter = "delay" | "spreadSquared" | "mispointingSquared";

/** In cells. */
export interface EchoState {
  delay: number;
  spread: number;
}

export interface Echo {
  value: Float64Array;
  /** In the order of the parameters that were asked for. */
  derivatives: Float64Array[];
}

type Term = keyof ProfileTerms;

interface Block {
  panel: Panel;
  positions: Float64Array;
  weights: Float64Array;
  rows: Float64Array;
}

/** Nodes are summed in batches of about this many, which bounds the memory in use. */
const BATCH_NODES = 1024;
const MOST_KEPT_VALUES = 10_000_000;
/** Two points this far to either side, in cells, stand for the derivative of an impulse. */
const DOUBLET_GAP = 1e-4;

/** A quick decay cancels most of the doublet, and magnifies its error as much. */
export const doubletGap = ({ decay }: SeaProfile): number => DOUBLET_GAP / Math.max(1, decay) ** 0.2;

export class SeaIntegral {
  readonly layout: Layout;
  private readonly sampler: Sampler;
  /** By where their panels start. */
  private readonly blocks = new Map<number, Block[]>();
  private readonly plateaus = new Recent<Float64Array>(2);
  private readonly results: Float64Array[] = [];
  private keptValues = 0;

  constructor(sampler: Sampler, layout: Layout) {
    this.sampler = sampler;
    this.layout = layout;
  }

  /** About how many numbers this holds on to. */
  get size(): number {
    return this.keptValues + (3 + this.results.length) * this.layout.length;
  }

  /** The next call overwrites the result: fresh memory for each would cost as much as the sums themselves. */
  echo(beam: Beam, { delay, spread }: EchoState, parameters: EchoParameter[], onStep = () => {}): Echo {
    const profile = seaProfile(beam, spread);
    const terms: Term[] = ["value", ...parameters];
    const exponential = beam.mispointingRad === 0 && !parameters.includes("mispointingSquared");
    const plateauFrom = exponential ? this.plateauStart(profile, delay) : Infinity;

    const sums = terms.map((_, m) => (this.results[m] ??= new Float64Array(this.layout.length)).fill(0));
    this.addSea(sums, profile, delay, plateauFrom, terms, onStep);
    if (plateauFrom < delay + profile.to) {
      // From here on p and its derivatives are multiples of one exponential, whatever the sea and the delay.
      const plateau = this.plateaus.get(`${beam.decay} ${plateauFrom}`, () => {
        const sum = new Float64Array(this.layout.length);
        this.addSea([sum], seaProfile(beam, 0), plateauFrom, Infinity, ["value"], onStep);
        return sum;
      });
      const start = profileAt(profile, plateauFrom - delay);
      terms.forEach((term, m) => addScaled(sums[m], plateau, start[term][0]));
    }
    if (profile.spread === 0 && parameters.length > 0) this.addStep(sums, profile, delay, terms);
    return { value: sums[0], derivatives: sums.slice(1) };
  }

  /** A lattice point past the waves' reach. Few are used, so that neighbouring seas share their plateau. */
  private plateauStart({ edgeReach, decay, spread }: SeaProfile, delay: number): number {
    const step = latticeStep(this.sampler);
    const steps = (delay + edgeReach + decay * spread * spread) / step;
    return step * 2 ** Math.ceil(Math.log2(Math.max(steps + 1e-6, 1)));
  }

  /** A calm sea's p steps from 0 to w(0), so p′ holds an impulse, and p″ an impulse and its derivative. */
  private addStep(sums: Float64Array[], profile: SeaProfile, edge: number, terms: Term[]): void {
    const start = profileAt(profile, 0);
    const gap = doubletGap(profile);
    const doublet = start.value[0] / (4 * gap);
    const weights: Record<Term, number[]> = {
      value: [0, 0, 0],
      delay: [0, -start.value[0], 0],
      spreadSquared: [doublet, -start.delay[0] / 2, -doublet],
      mispointingSquared: [0, 0, 0],
    };
    const rows = this.layout.rows([edge - gap, edge, edge + gap]);
    this.layout.add(
      sums,
      [rows],
      terms.map((term) => Float64Array.from(weights[term])),
    );
  }

  private addSea(
    sums: Float64Array[],
    profile: SeaProfile,
    edge: number,
    until: number,
    terms: Term[],
    onStep: () => void,
  ): void {
    const panels = panelsOver(this.sampler, profile, edge, until);
    for (let next = 0; next < panels.length;) {
      const blocks = this.batch(panels, next);
      next += blocks.length;
      const rows = blocks.map((block) => block.rows);
      const weighted = profile.over(blocks, edge);
      const weights = terms.map((term) => weighted[term]);
      this.layout.add(sums, rows, weights);
      onStep();
    }
  }

  /** The blocks of the next panels. Those that are new get their rows in one go, which is much quicker. */
  private batch(panels: Panel[], first: number): Block[] {
    if (this.keptValues > MOST_KEPT_VALUES) {
      this.blocks.clear();
      this.keptValues = 0;
    }
    const blocks: Block[] = [];
    const fresh: Block[] = [];
    const positions: number[] = [];
    for (let i = first, count = 0; i < panels.length && count < BATCH_NODES; i++) {
      const panel = panels[i];
      const known = this.blocks.get(panel.from) ?? [];
      let block = known.find((other) => other.panel.to === panel.to && other.panel.factor === panel.factor);
      if (!block) {
        const nodes = nodesOf(panel, this.sampler);
        block = {
          panel,
          positions: new Float64Array(nodes.positions),
          weights: new Float64Array(nodes.weights),
          rows: new Float64Array(),
        };
        positions.push(...nodes.positions);
        this.blocks.set(panel.from, [...known, block]);
        fresh.push(block);
      }
      blocks.push(block);
      count += block.positions.length;
    }
    if (positions.length > 0) {
      const rows = this.layout.rows(positions);
      this.keptValues += rows.length + 4 * positions.length;
      let start = 0;
      for (const block of fresh) {
        block.rows = rows.subarray(start, start + block.positions.length * this.layout.rowLength);
        start += block.rows.length;
      }
    }
    return blocks;
  }
}
