import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { quote } from '../scenario/format/error.ts';
import { type Command, parseOptions, refuseArguments, usageError } from './command.ts';
import { print } from './output.ts';

const HOST = '127.0.0.1';
/** The browser keeps saved cases by address, so the port stays the same whenever it is free. */
const USUAL_PORT = 4173;

export function serve(site: string): Command {
  return {
    name: 'serve',
    usage: 'serve [--port NUMBER]',
    summary: 'Serve the app to this computer',
    help: `Serves the app on ${HOST} until Ctrl-C.

  --port NUMBER   Default: ${USUAL_PORT}, or any free port if that is taken. 0 asks for a free one.`,

    async run(args) {
      const { values, positionals } = parseOptions(args, { port: { type: 'string', short: 'p' } });
      refuseArguments(positionals);
      const { port = String(USUAL_PORT) } = values;
      if (!/^\d+$/.test(port) || Number(port) > 65_535) {
        throw usageError(`--port must be a whole number up to 65535, not ${quote(port)}.`);
      }
      if (!existsSync(join(site, 'index.html'))) {
        throw usageError('The site is not built. Run "npm run build".');
      }
      const server = siteServer(site);
      const fault = await listen(server, Number(port));
      if (fault && (values.port !== undefined || (await listen(server, 0)))) {
        throw usageError(`Cannot listen on port ${port} (${fault}). Choose another with --port.`);
      }
      const address = `http://${HOST}:${(server.address() as AddressInfo).port}/`;
      await print(`LTS Explorer is at ${address} (Ctrl-C stops it)\n`);
      await once(server, 'close');
      return 0;
    },
  };
}

/** sirv lists the folder once and answers from that list, so no request names a path on disk. */
function siteServer(site: string): Server {
  const files = sirv(site, { etag: true });
  return createServer((request, response) => {
    response.setHeader('X-Content-Type-Options', 'nosniff');
    response.setHeader('Cache-Control', 'no-cache');
    // sirv throws on a backward range, and on a file that a new build has removed.
    delete request.headers.range;
    response.once('pipe', (file) => file.once('error', () => response.destroy()));
    if (request.method === 'GET' || request.method === 'HEAD') files(request, response);
    else response.writeHead(405, { Allow: 'GET, HEAD' }).end();
  });
}

/** Gives the code of what went wrong, if anything did. */
async function listen(server: Server, port: number): Promise<string | undefined> {
  try {
    await once(server.listen(port, HOST), 'listening');
    return undefined;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code;
  }
}
