import type { Checkpoint, Simulation } from '../../numerics/driver/simulation.ts';

const MOST_SPACED = 64;
const MOST_BOOKMARKS = 4;

/**
 * States from which a run can be replayed, within a budget of memory: some spaced evenly in time,
 * and bookmarks where it was last left, so that jobs at different times do not undo each other.
 */
export class Checkpoints {
  private readonly spaced = new Map<number, Checkpoint>();
  private readonly bookmarks: Checkpoint[] = [];
  private room = { spaced: 0, bookmarks: 0 };

  constructor(
    private readonly endTime: number,
    private readonly bytesEach: number,
  ) {}

  /** A new spacing starts afresh, and fills again as the run is replayed. */
  setBudget(bytes: number): void {
    const count = Math.floor(bytes / this.bytesEach);
    const bookmarks = Math.min(MOST_BOOKMARKS, Math.ceil(count / 2));
    const spaced = Math.min(MOST_SPACED, count - bookmarks);
    if (spaced !== this.room.spaced) this.spaced.clear();
    this.bookmarks.splice(bookmarks);
    this.room = { spaced, bookmarks };
  }

  /** Keeps the state if it is the first in its stretch of time. */
  offer(simulation: Simulation): void {
    const stretch = Math.floor((simulation.clock.time / this.endTime) * this.room.spaced);
    if (stretch < this.room.spaced && !this.spaced.has(stretch)) {
      this.spaced.set(stretch, simulation.save());
    }
  }

  bookmark(simulation: Simulation): void {
    const { steps } = simulation.clock;
    if (this.room.bookmarks === 0 || this.all().some(({ clock }) => clock.steps === steps)) return;
    this.bookmarks.unshift(simulation.save());
    this.bookmarks.splice(this.room.bookmarks);
  }

  latest(accept: (clock: Checkpoint['clock']) => boolean): Checkpoint | undefined {
    return this.all()
      .filter(({ clock }) => accept(clock))
      .sort((a, b) => a.clock.steps - b.clock.steps)
      .at(-1);
  }

  private all(): Checkpoint[] {
    return [...this.spaced.values(), ...this.bookmarks];
  }
}
