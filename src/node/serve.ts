import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { createReadStream } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse, STATUS_CODES } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pipeline } from 'node:stream/promises';
import { type CatalogData, InputError } from '../catalog/index.ts';
import { namesIn, type SiteFile, siteFile } from './serve-files.ts';
import { contentTypeOf, SITE_HEADERS } from './site-headers.ts';

const LOOPBACK = '127.0.0.1';
const PORTS_TRIED = 50;
/** The name of a file here holds a hash of its content, so a browser need never ask for it again. */
const ASSETS = '/assets/';
const OVERLAY = '/overlay.json';

// Another site's name that resolves to this machine must not read the pages, which may hold licensed text.
const LOCAL_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

export interface ServeOptions {
  /** 0 lets the system choose. */
  port: number;
  /** If the port is taken, use the next free one. */
  orNextFree?: boolean;
  /** The user's manuals and notes, which the pages lay over the built-in catalog. */
  overlays?: CatalogData[];
}

function sendStatus(response: ServerResponse, status: number, headers: Record<string, string> = {}): void {
  response.writeHead(status, { ...SITE_HEADERS, 'Content-Type': 'text/plain; charset=utf-8', ...headers });
  response.end(`${status} ${STATUS_CODES[status]}\n`);
}

/** Returns whether the content is to follow. */
function sendHead(response: ServerResponse, status: number, { size, type, etag }: Omit<SiteFile, 'path'>): boolean {
  const { method, headers, url } = response.req;
  const isAsset = status === 200 && url?.startsWith(ASSETS);
  const isUnchanged = status === 200 && headers['if-none-match'] === etag;
  response.writeHead(isUnchanged ? 304 : status, {
    ...SITE_HEADERS,
    ...(isAsset && { 'Cache-Control': 'max-age=31536000, immutable' }),
    'Content-Type': type,
    'Content-Length': size,
    ETag: etag,
  });
  return !isUnchanged && method !== 'HEAD';
}

async function sendFile(response: ServerResponse, status: number, file: SiteFile): Promise<void> {
  if (sendHead(response, status, file)) await pipeline(createReadStream(file.path), response);
  else response.end();
}

/** Overlays, ready to be sent. */
interface Served {
  json: Buffer;
  etag: string;
  /** The paths of their codes. The page for a missing address draws those that have no page of their own. */
  pages: Set<string>;
}

function served(overlays: CatalogData[]): Served {
  const json = Buffer.from(JSON.stringify(overlays));
  const pages = new Set(overlays.flatMap(({ entries }) => entries).map(({ id }) => `codes/${id.toLowerCase()}`));
  return { json, etag: `"${createHash('sha256').update(json).digest('base64url')}"`, pages };
}

function sendOverlay(response: ServerResponse, { json, etag }: Served): void {
  const isWanted = sendHead(response, 200, { size: json.length, type: contentTypeOf(OVERLAY), etag });
  response.end(isWanted ? json : undefined);
}

async function answer(
  folder: string,
  overlay: Served | undefined,
  { method, headers, url = '' }: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (!LOCAL_HOST.test(headers.host ?? '')) return sendStatus(response, 403);
  if (method !== 'GET' && method !== 'HEAD') return sendStatus(response, 405, { Allow: 'GET, HEAD' });
  const [, path, query = ''] = /^(\/[^?]*)(\?.*)?$/.exec(url) ?? [];
  if (!path) return sendStatus(response, 400);
  const names = namesIn(path);
  if (overlay && path === OVERLAY) return sendOverlay(response, overlay);
  if (names) {
    const file = await siteFile(folder, path.endsWith('/') ? [...names, 'index.html'] : names);
    if (file) return sendFile(response, 200, file);
    if (await siteFile(folder, [...names, 'index.html'])) {
      return sendStatus(response, 301, { Location: `/${names.map(encodeURIComponent).join('/')}/${query}` });
    }
  }
  const notFound = await siteFile(folder, ['404.html']);
  const isImported = names && overlay?.pages.has(names.join('/'));
  return notFound ? sendFile(response, isImported ? 200 : 404, notFound) : sendStatus(response, 404);
}

async function listen(server: Server, { port, orNextFree }: ServeOptions): Promise<void> {
  for (let tried = 0; ; tried++) {
    try {
      await once(server.listen(port + tried, LOOPBACK), 'listening');
      return;
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === 'EADDRINUSE' && orNextFree && tried < PORTS_TRIED) continue;
      const cause = { EADDRINUSE: 'another program uses it', EACCES: 'permission denied' }[code ?? ''] ?? message;
      throw new InputError(`cannot listen on port ${port + tried}: ${cause}. Choose another with --port.`);
    }
  }
}

/** Serves the built site in `folder` to this machine alone. */
export async function serveSite(folder: string, options: ServeOptions): Promise<{ server: Server; url: string }> {
  if (!(await siteFile(folder, ['index.html']))) {
    throw new InputError(`the site is not built: ${folder} has no index.html. Run "npm run build".`);
  }
  const overlay = options.overlays && served(options.overlays);
  const server = createServer((request, response) =>
    answer(folder, overlay, request, response).catch(() => response.destroy()),
  );
  await listen(server, options);
  return { server, url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/` };
}
