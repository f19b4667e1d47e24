import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { SITE_URL } from './site.ts';

export const EMBED_URL = `${SITE_URL}?case=sod&mode=embed`;

/** Serves a course page of another origin, with the app in a sandbox, while `visit` runs. */
export async function withSandbox(sandbox: string, visit: (url: string) => Promise<void>) {
  const page = `<!doctype html><link rel="icon" href="data:,">
    <iframe sandbox="${sandbox}" src="${EMBED_URL}" width="900" height="700"></iframe>`;
  const server = createServer((_, response) =>
    response.writeHead(200, { 'Content-Type': 'text/html' }).end(page),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    await visit(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  } finally {
    server.close().closeAllConnections();
  }
}
