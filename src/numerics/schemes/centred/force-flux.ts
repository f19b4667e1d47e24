import { Breakdown } from '../../core/stepper.ts';
import { Cells, GHOSTS } from '../../engine/cells.ts';
import type { Field } from '../../engine/field.ts';
import type { CentredLaw } from './centred-law.ts';
import { Coefficients, STRETCH, Terms } from './terms.ts';

/** The states at each cell's left and right edge. */
export interface Edges {
  lower: Cells;
  upper: Cells;
}

function isFlat({ lower, upper }: Edges, face: number): boolean {
  const { size } = lower;
  for (let k = face * size; k < (face + 1) * size; k++) {
    if (upper.state[k - size] !== lower.state[k]) return false;
  }
  return true;
}

/**
 * The mean of the Lax–Friedrichs and Richtmyer fluxes; Hammer and Morin, eqs. (64)–(67). They leave
 * out B·∂w/∂x, so here it enters Richtmyer's predictor, and w at the face is the same mean as F.
 */
export class ForceFlux {
  /** F and w at the faces of the stretch that `solve` took, and their B. */
  readonly faces: Terms;
  readonly coefficients: Coefficients;
  /** The largest |λ| of the predicted states since this was last reset. */
  fastest = 0;
  /** The terms on the two sides of each face, and its Δt/Δx. */
  protected readonly left: Terms;
  protected readonly right: Terms;
  protected readonly ratios = new Float64Array(STRETCH);
  /** The stretch's first face. */
  protected first = 0;
  private readonly predicted: Cells;

  constructor(
    private readonly law: CentredLaw,
    protected readonly field: Field,
  ) {
    this.faces = new Terms(law);
    this.left = new Terms(law);
    this.right = new Terms(law);
    this.coefficients = new Coefficients(law);
    this.predicted = new Cells(STRETCH, law.size, law.extra);
  }

  /** Solves a stretch of faces that all have a jump, or all have none, and gives their number. */
  solve(cells: Cells, edges: Edges, first: number, ratio: number): number {
    const most = Math.min(STRETCH, this.field.end + 1 - first);
    const flat = isFlat(edges, first);
    let count = 1;
    while (count < most && isFlat(edges, first + count) === flat) count++;
    this.first = first;
    this.coefficients.read(cells, first, count);
    if (flat) this.faces.read(edges.lower, first, count);
    else this.solveJumps(edges, count, ratio);
    return count;
  }

  /** Q on linear advection, for a wave of this Courant number in a step of another. */
  viscosity(...[courant]: [courant: number, step: number]): number {
    return (1 + courant ** 2) / 2;
  }

  protected solveJumps({ lower, upper }: Edges, count: number, ratio: number): void {
    this.ratios.fill(ratio);
    this.between(upper, this.first - 1, lower, this.first, count);
  }

  /** The fluxes between two rows of states, each from a slot on. */
  protected between(lefts: Cells, from: number, rights: Cells, to: number, count: number): void {
    const { left, right, faces, predicted, ratios } = this;
    const { size } = predicted;
    const leftState = lefts.state;
    const rightState = rights.state;
    const middle = predicted.state;
    const leftAt = from * size;
    const rightAt = to * size;
    const leftFlux = left.flux;
    const rightFlux = right.flux;
    const { flux, w } = faces;
    left.read(lefts, from, count);
    right.read(rights, to, count);

    // `flux` holds ΔF + B·Δw until the predicted states are known.
    for (let k = 0; k < count * size; k++) flux[k] = rightFlux[k] - leftFlux[k];
    this.coefficients.addTo(flux, count, right, left);
    for (let i = 0, k = 0; i < count; i++) {
      for (const ratio = ratios[i], stop = k + size; k < stop; k++) {
        middle[k] = 0.5 * (leftState[leftAt + k] + rightState[rightAt + k] - ratio * flux[k]);
      }
    }
    this.derivePredicted(count);

    faces.read(predicted, 0, count);
    for (let i = 0, k = 0; i < count; i++) {
      for (const inverse = 1 / ratios[i], stop = k + size; k < stop; k++) {
        const viscous = (rightState[rightAt + k] - leftState[leftAt + k]) * inverse;
        flux[k] = 0.5 * flux[k] + 0.25 * (leftFlux[k] + rightFlux[k] - viscous);
      }
    }
    const potentials = count * (this.law.products?.count ?? 0);
    for (let k = 0; k < potentials; k++) w[k] = 0.5 * w[k] + 0.25 * (left.w[k] + right.w[k]);
  }

  /** For a state that the law refused, in a row with one for each face of the stretch. */
  protected breakdown(row: Cells, slot: number): Breakdown {
    const x = this.field.problem.grid.face(this.first + slot - GHOSTS);
    return new Breakdown(this.law.diagnose(row.stateOf(slot)), x);
  }

  private derivePredicted(count: number): void {
    const { law, predicted } = this;
    const { slowest, fastest } = predicted;
    const refused = law.deriveForFlux?.(predicted, 0, count) ?? law.derive(predicted, 0, count);
    let speed = this.fastest;
    for (let i = 0, stop = refused < 0 ? count : refused; i < stop; i++) {
      if (fastest[i] > speed) speed = fastest[i];
      if (-slowest[i] > speed) speed = -slowest[i];
    }
    this.fastest = speed;
    if (refused >= 0) throw this.breakdown(predicted, refused);
  }
}
