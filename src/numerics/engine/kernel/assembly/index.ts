/**
 * The engine's busiest loops, in AssemblyScript with SIMD. They do what `Update` and `WaveLimiter`
 * do, keep nothing between calls, and allocate nothing. A row's address is that of its slot 0.
 */
export { greatest } from './greatest';
export { land } from './land';
export { compare, limitByLines, limitByQuotient, weigh } from './limit';
export { spread } from './spread';
export { sumSlopes, sumUp } from './sum';
