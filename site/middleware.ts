import type { MiddlewareHandler } from 'astro';
import { withDeferredAssets, withRelativeUrls } from './build/portable-html.ts';

/** Runs at build time, on every page. */
export const onRequest: MiddlewareHandler = async ({ url, routePattern }, next) => {
  const response = await next();
  if (import.meta.env.DEV || !response.headers.get('content-type')?.startsWith('text/html')) return response;
  const html = await response.text();
  return new Response(
    routePattern === '/404' ? withDeferredAssets(html) : withRelativeUrls(html, url.pathname),
    response,
  );
};
