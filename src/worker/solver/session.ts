import { ScenarioError } from '../../scenario/format/error.ts';
import { type Comparison, ComparisonCache } from './comparison.ts';
import { TooLong } from './cost.ts';
import type { Request, Update } from './protocol.ts';
import { type Answer, type Arguments, QUERIES, type QueryName } from './queries.ts';
import { Reply } from './reply.ts';
import { Cancelled, type Job, RANKS, Scheduler } from './scheduler.ts';

/** The scenario last shown, and the jobs that end with it. */
interface Opened {
  key: string;
  comparison: Promise<Comparison>;
  /** Each with the question that it answers, if any. */
  jobs: Map<Job, Question | undefined>;
}

interface Question {
  name: QueryName;
  parameters: unknown[];
}

/** Questions that follow a control, so that only the newest about the same runs matters. */
const FLEETING: readonly QueryName[] = ['map', 'scheme', 'microscope', 'phasePlane'];

/** All that the solver's worker does, without the worker. */
export class Session {
  private readonly library = new ComparisonCache();
  private readonly scheduler = new Scheduler();
  private opened?: Opened;
  private picture?: { job: Job; stopped: boolean };

  /** Cancels the last request, and answers this one. Rejects only on a fault of the program. */
  async show(request: Request, send: (update: Update) => void): Promise<void> {
    if (this.picture) this.picture.job.cancelled = true;
    const picture = { job: this.scheduler.start(RANKS.picture), stopped: false };
    this.picture = picture;
    let showing: Reply | undefined;
    try {
      const comparison = await this.open(request).comparison;
      showing = new Reply(comparison, request, picture.job, send);
      await picture.job.pause();
      await showing.run();
    } catch (error) {
      const update = explain(error);
      if (picture !== this.picture) return;
      if (picture.stopped) showing?.reportStop();
      else if (update) send(update);
      if (update) this.close();
    }
  }

  /** Ends the solving, and the queries that may be driving it. */
  stop(): void {
    for (const [job, question] of this.opened?.jobs ?? []) if (question) job.cancelled = true;
    if (!this.picture) return;
    this.picture.job.cancelled = true;
    this.picture.stopped = true;
  }

  async ask<Name extends QueryName>(
    name: Name,
    ...parameters: Arguments<Name>
  ): Promise<Answer<Name> | undefined> {
    if (!this.opened) return undefined;
    const { comparison, jobs } = this.opened;
    const question = { name, parameters };
    for (const [job, earlier] of jobs) if (replaces(question, earlier)) job.cancelled = true;
    const job = this.scheduler.start(name === 'verdict' ? RANKS.background : RANKS.query);
    jobs.set(job, question);
    try {
      const query = QUERIES[name] as (context: object, ...parameters: unknown[]) => unknown;
      const context = { ...(await comparison), job };
      await job.pause();
      const answer = (await query(context, ...parameters)) as Answer<Name>;
      job.check();
      return answer;
    } catch (error) {
      explain(error);
      return undefined;
    } finally {
      jobs.delete(job);
    }
  }

  private open(request: Request): Opened {
    const key = JSON.stringify([request.scenario, request.mostSeconds, request.computeReference]);
    if (this.opened?.key === key) return this.opened;
    this.close();
    const job = this.scheduler.start(RANKS.picture);
    // Requests that are already waiting come first, and may make this one needless.
    const comparison = job.pause().then(() => this.library.open(request, job));
    this.opened = { key, comparison, jobs: new Map([[job, undefined]]) };
    return this.opened;
  }

  private close(): void {
    for (const job of this.opened?.jobs.keys() ?? []) job.cancelled = true;
    this.opened = undefined;
  }
}

function replaces({ name, parameters }: Question, earlier?: Question): boolean {
  return (
    FLEETING.includes(name) &&
    earlier?.name === name &&
    String(earlier.parameters[0]) === String(parameters[0]) &&
    JSON.stringify(earlier.parameters) !== JSON.stringify(parameters)
  );
}

/** What the page is told of work that ended early. A fault of the program is thrown on. */
function explain(error: unknown): Update | undefined {
  if (error instanceof Cancelled) return undefined;
  if (error instanceof TooLong) return { type: 'held', seconds: error.seconds };
  if (!(error instanceof ScenarioError)) throw error;
  const { message, path, reason, place } = error;
  return { type: 'invalid', message, path, reason, place };
}
