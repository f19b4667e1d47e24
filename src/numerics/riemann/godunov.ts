import type { Cells } from '../engine/cells.ts';
import type { GodunovSolver } from '../engine/conservation-law.ts';
import type { RiemannSolver, Waves } from '../engine/waves.ts';
import type { ExactSolver } from './exact-solver.ts';
import { firstEdge } from './rays.ts';

/** The passage between an exact solver's primitive variables and the evolved ones. */
export interface Conversions {
  primitive(state: Float64Array, offset: number, primitive: Float64Array): void;
  conserve(primitive: Float64Array, state: Float64Array, flux: Float64Array): void;
}

/** In a slice narrower than this share of its rays' speed, G's difference is mostly rounding. */
const THIN = 1e-6;
/** An approximate solver errs by about 1 % on a wave that changes the density by this share. */
const STRONG = 0.2;

/**
 * LTS-Godunov's waves for a system. A fan is cut at the rays to the cell edges, and each slice is
 * replaced by its mean: with G(ξ) = F(U(ξ)) − ξU(ξ), the integral of U between two rays is
 * G(ξ₁) − G(ξ₂). The steps between these means are the waves, and Roe's rule lays them exactly.
 */
export function systemGodunov(solver: ExactSolver, convert: Conversions): GodunovSolver {
  const { size, edges } = solver;
  const vector = (): Float64Array => new Float64Array(size);
  const [left, right, primitive, reached, mean] = Array.from({ length: 5 }, vector);
  const [state, flux, rearState, rearFlux] = Array.from({ length: 4 }, vector);

  const sample = (region: number, ray: number): void => {
    solver.sample(region, ray, primitive);
    convert.conserve(primitive, state, flux);
  };

  const stepTo = (next: Float64Array, speed: number, face: number, waves: Waves): void => {
    waves.reserve(1);
    const at = waves.add(face, speed);
    const { jumps } = waves;
    for (let k = 0; k < size; k++) {
      const value = next[k];
      jumps[at + k] = value - reached[k];
      reached[k] = value;
    }
  };

  const addFan = (region: number, face: number, waves: Waves): void => {
    const last = edges[region];
    let rear = edges[region - 1];
    // A later fan starts from the state that the wave before it has left.
    if (region === 1) sample(region, rear);
    for (let edge = firstEdge(rear, last, waves.ratio, face); rear < last; edge++) {
      const front = Math.min(last, edge / waves.ratio);
      for (let k = 0; k < size; k++) {
        rearState[k] = state[k];
        rearFlux[k] = flux[k];
      }
      sample(region, front);
      const isThin = front - rear <= THIN * (edges[edges.length - 1] - edges[0] + Math.abs(rear));
      for (let k = 0; k < size; k++) {
        const change = state[k] - rearState[k];
        const excess = (front * change - (flux[k] - rearFlux[k])) / (front - rear);
        mean[k] = rearState[k] + (isThin ? change / 2 : excess);
      }
      stepTo(mean, rear, face, waves);
      rear = front;
    }
  };

  const solveFace = (cells: Cells, face: number): void => {
    convert.primitive(cells.state, (face - 1) * size, left);
    convert.primitive(cells.state, face * size, right);
    solver.solve(left, right);
  };

  const sonicState = (cells: Cells, face: number, onFace: Float64Array): boolean => {
    solveFace(cells, face);
    for (let region = 1; region < edges.length; region += 2) {
      if (!(edges[region - 1] < 0 && edges[region] > 0)) continue;
      sample(region, 0);
      onFace.set(state);
      return true;
    }
    return false;
  };

  const starState = (cells: Cells, face: number, ghost: Float64Array): boolean => {
    solveFace(cells, face);
    const region = edges.findIndex((edge) => edge > 0);
    if (region <= 0) return false;
    sample(region, 0);
    const isFar = state[0] > 0 && Math.abs(state[0] - ghost[0]) > STRONG * ghost[0];
    if (isFar) ghost.set(state);
    return isFar;
  };

  const solve: RiemannSolver = (cells, from, to, waves) => {
    for (let face = from; face < to; face++) {
      const isFlat = cells.isFlat(face);
      if (isFlat && waves.skipsFlat) continue;
      solveFace(cells, face);
      for (let k = 0; k < size; k++) reached[k] = cells.state[(face - 1) * size + k];
      for (let region = 1; region < edges.length; region += 2) {
        const isFan = !isFlat && edges[region - 1] < edges[region];
        if (isFan) addFan(region, face, waves);
        if (isFlat || region === edges.length - 1) {
          for (let k = 0; k < size; k++) state[k] = cells.state[face * size + k];
        } else if (!isFan) {
          sample(region + 1, edges[region]);
        }
        stepTo(state, edges[region], face, waves);
      }
    }
  };
  return Object.assign(solve, { sonicState, starState });
}
