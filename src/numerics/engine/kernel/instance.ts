import { BINARY } from './binary.generated.ts';

/** What `assembly/index.ts` exports, and the memory that it works in. */
export interface Kernel {
  buffer: ArrayBuffer;
  compare(first: number, last: number, count: number, families: number, size: number): void;
  limitByLines(first: number, last: number, ...coefficients: number[]): void;
  limitByQuotient(first: number, last: number, ...coefficients: number[]): void;
  weigh(first: number, last: number, ratio: number): void;
  land(
    first: number,
    last: number,
    families: number,
    size: number,
    ratio: number,
    isLimited: number,
    values: number,
    cover: number,
  ): void;
  greatest(row: number, from: number, to: number): number;
  spread(
    first: number,
    last: number,
    size: number,
    values: number,
    slopes: number,
    cover: number,
  ): void;
  sumSlopes(from: number, to: number, size: number, values: number, slopes: number): void;
  sumUp(
    from: number,
    to: number,
    covering: number,
    size: number,
    values: number,
    cover: number,
    sums: number,
  ): number;
}

const PAGE = 65_536;

let compiled: WebAssembly.Module | undefined;
let shared: Kernel | undefined;
let isRefused = false;

/** False where WebAssembly or its SIMD is missing, or a policy forbids it. */
export function hasKernel(): boolean {
  if (isRefused || typeof WebAssembly === 'undefined') return false;
  try {
    kernelWith(PAGE);
  } catch {
    isRefused = true;
  }
  return !isRefused;
}

/**
 * A kernel with this much memory. Nothing in it outlasts a step, so all steppers share one. When
 * that is too small, a new one takes its place, and the old one goes with its last stepper. It is
 * not grown, since that detaches its buffer, after which V8 checks every access to any typed array.
 */
export function kernelWith(bytes: number): Kernel {
  if (shared && shared.buffer.byteLength >= bytes) return shared;
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(BINARY), (byte) => byte.charCodeAt(0)));
  const pages = Math.ceil((1.5 * bytes) / PAGE);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
  return (shared = { ...(exports as unknown as Kernel), buffer: memory.buffer });
}
