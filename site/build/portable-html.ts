/** Pages are written with URLs that start at `/`. These rewrites let one build work under any path. */

// Text cannot match: a quotation mark in it is escaped.
const ROOT_URL = /( (?:href|src|action)=")\/(?!\/)/g;
const ASSET = /<link [^>]*>|<script [^>]*src=[^>]*><\/script>/g;

export function withRelativeUrls(html: string, pathname: string): string {
  const depth = pathname.split('/').filter(Boolean).length;
  return html.replace(ROOT_URL, `$1${'../'.repeat(depth) || './'}`);
}

/** A host shows the 404 page at any depth, so its assets wait in a template until find-root.js knows where they are. */
export function withDeferredAssets(html: string): string {
  const assets = html.match(ASSET) ?? [];
  const links = assets.filter((tag) => tag.startsWith('<link'));
  const deferred = `<template id="assets">${assets.join('')}</template><noscript>${links.join('')}</noscript>`;
  return html.replace(ASSET, '').replace('</head>', `${deferred}</head>`);
}
