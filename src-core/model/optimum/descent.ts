/**
 * The search from one start: sequential quadratic programming with a BFGS estimate of the curvature. The constraints
 * are linear, so every step keeps to them. Its state is plain data, and any engine can take the next steps.
 */
import { dot } from "../../numerics/lists.ts";
import { leastQuadratic } from "../../numerics/quadratic-program.ts";
import { type Goal, type Objective, objectiveOf } from "./objective.ts";
import type { Space } from "./space.ts";

export interface Descent {
  /** In the space's variables. */
  point: number[];
  curvature: number[][];
  /** Absent until the point has been evaluated for the goal at hand. */
  at?: { value: number; slope: number[] };
  /** How many steps in a row have promised next to nothing. */
  idleSteps: number;
}

export interface DescentRequest {
  goal: Goal;
  space: Space;
  descent: Descent;
  steps: number;
}

/** In ln σ. */
const IDLE_BELOW = 3e-6;
const MOST_IDLE_STEPS = 3;
const MOST_CUTS = 6;
/** A step must deliver this share of what its slope promises. */
const SUFFICIENT = 1e-3;
/** Of ln σ with the energy at each point. Outside the band there is little energy, but it tells more. */
const FIRST_CURVATURE = 0.15;

export const hasEnded = ({ idleSteps }: Descent): boolean => idleSteps >= MOST_IDLE_STEPS;

export const powersAt = ({ scales }: Space, point: number[]): number[] =>
  point.map((value, i) => Math.max(value, 0) * scales[i]);

/** Starts at the spectrum in the space that is nearest to `powers`. */
export function descentFrom(space: Space, powers: number[]): Descent {
  const { sum, scales } = space;
  const diagonal = (values: number[]) =>
    values.map((value, i) => values.map((_, j) => (i === j ? value : 0)));
  const wanted = powers.map((power, i) => Math.min(power / scales[i], 100));
  const widths = sum.map((energy, i) => Math.max(energy / Math.sqrt(scales[i]), 1e-6));
  return {
    point: leastQuadratic(
      wanted,
      wanted.map(() => 0),
      diagonal(widths),
      space,
    ),
    curvature: diagonal(widths.map((width) => FIRST_CURVATURE * width)),
    idleSteps: 0,
  };
}

/** BFGS with Powell's damping, which keeps the estimate positive where the bound curves downwards. */
function updated(curvature: number[][], step: number[], slopeChange: number[]): number[][] {
  const expected = curvature.map((row) => dot(row, step));
  const [modelled, met] = [dot(step, expected), dot(step, slopeChange)];
  if (!(modelled > 1e-14)) return curvature;
  const trust = met >= 0.2 * modelled ? 1 : (0.8 * modelled) / (modelled - met);
  const change = slopeChange.map((value, i) => trust * value + (1 - trust) * expected[i]);
  const along = dot(step, change);
  return curvature.map((row, i) =>
    row.map((value, j) => value + (change[i] * change[j]) / along - (expected[i] * expected[j]) / modelled),
  );
}

function evaluated(objective: Objective, space: Space, point: number[]): NonNullable<Descent["at"]> {
  const { value, gradient } = objective(powersAt(space, point));
  return { value, slope: gradient.map((slope, i) => slope * space.scales[i]) };
}

function stepped(objective: Objective, space: Space, descent: Descent): Descent {
  const { point, curvature, at = evaluated(objective, space, point) } = descent;
  const ended = { ...descent, at, idleSteps: MOST_IDLE_STEPS };
  if (at.value === Infinity) return ended;
  const direction = leastQuadratic(point, at.slope, curvature, space).map((value, i) => value - point[i]);
  const promise = -dot(at.slope, direction);
  for (let cuts = 0, length = 1; promise > IDLE_BELOW / 100 && cuts < MOST_CUTS; cuts++) {
    const step = direction.map((value) => length * value);
    const next = point.map((value, i) => value + step[i]);
    const there = evaluated(objective, space, next);
    const fall = at.value - there.value;
    if (fall >= SUFFICIENT * length * promise) {
      const slopeChange = there.slope.map((slope, i) => slope - at.slope[i]);
      const idleSteps = promise < IDLE_BELOW ? descent.idleSteps + 1 : 0;
      return { point: next, curvature: updated(curvature, step, slopeChange), at: there, idleSteps };
    }
    // To the foot of the parabola through what is known.
    length *= Math.max(0.1, (length * promise) / (2 * (length * promise - fall)));
  }
  return ended;
}

/** Takes up to `steps` more steps. */
export function descend(
  { goal, space, descent, steps }: DescentRequest,
  onProgress: (fraction: number) => void,
): Descent {
  let done = 0;
  const objective = objectiveOf(goal, space.frequencies, () => onProgress(done / steps));
  let state = descent;
  for (; done < steps && !hasEnded(state); done++) state = stepped(objective, space, state);
  return state;
}
