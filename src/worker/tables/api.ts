import {
  type Choice,
  type Reading,
  readTable,
  type Subject,
} from '../../scenario/files/csv/read.ts';

async function read(file: Blob, subject: Subject, choice?: Choice): Promise<Reading> {
  return readTable(new Uint8Array(await file.arrayBuffer()), subject, choice);
}

/** What the worker that reads a user's table can do. */
export const tableApi = { read };

export type TableApi = typeof tableApi;
