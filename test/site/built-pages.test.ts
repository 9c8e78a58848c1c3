import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { SITE } from '../support/browser.ts';
import { catalog } from '../support/catalog.ts';

const texts = new Map();
function read(path) {
  if (!texts.has(path)) texts.set(path, readFileSync(join(SITE, path), 'utf8'));
  return texts.get(path);
}
const files = new Set(readdirSync(SITE, { recursive: true }));
const pages = new Map([...files].filter((path) => path.endsWith('.html')).map((path) => [path, read(path)]));
const pathOf = (id) => `codes/${id.toLowerCase()}/index.html`;
const valuesOf = (html, pattern) => [...html.matchAll(pattern)].map((match) => match[1]);
const urlsIn = (html) => valuesOf(html, / (?:href|src|action)="([^"]*)"/g);
const idsIn = (html) => valuesOf(html, /<[^>]* id="([^"]*)"/g);
const sectionOf = (id, title) => pages.get(pathOf(id)).split(`<h2>${title}</h2>`)[1].split('</section>')[0];

/** The scripts that a page loads at once: those that it names, and their static imports. */
function scriptsOf(path, html) {
  const scripts = new Set(valuesOf(html, /<script [^>]*src="([^"]*)"/g).map((src) => join(dirname(path), src)));
  for (const script of scripts) {
    for (const name of valuesOf(read(script), /(?:from|import)"([^"]+)"/g)) scripts.add(join(dirname(script), name));
  }
  return [...scripts].map(read);
}

describe('the built pages', () => {
  it('include one for each entry', () => {
    expect(catalog.entries.map(({ id }) => id).filter((id) => !pages.has(pathOf(id)))).toEqual([]);
  });

  it('keep each code within 15 kB of gzipped HTML and 30 kB of script', () => {
    for (const path of catalog.entries.map(({ id }) => pathOf(id))) {
      const html = pages.get(path);
      const script = [...scriptsOf(path, html), ...valuesOf(html, /<script>([^]*?)<\/script>/g)].join('');
      expect(gzipSync(html).length, path).toBeLessThanOrEqual(15_000);
      expect(script, path).toContain('aria-pressed');
      expect(Buffer.byteLength(script), path).toBeLessThanOrEqual(30_000);
    }
  });

  it('have no dead link, and none that leaves the site', () => {
    const anchors = new Map([...pages].map(([path, html]) => [path, new Set(idsIn(html))]));
    const dead = new Set();
    for (const [path, html] of pages) {
      const root = path === '404.html' ? 'http://host/' : 'http://host/sub/path/';
      for (const link of urlsIn(html)) {
        const url = new URL(link, root + path);
        const target = (url.origin + url.pathname).replace(/\/$/, '/index.html').replace(root, '');
        // A fragment with `=` carries data and names no element.
        const anchor = url.hash.includes('=') ? '' : url.hash.slice(1);
        const isLive = files.has(target) && (!anchor || anchors.get(target).has(anchor));
        if (!isLive) dead.add(`${path}: ${link}`);
      }
    }
    expect([...dead].slice(0, 10)).toEqual([]);
  });

  it('use each anchor once', () => {
    const repeating = [...pages].filter(([, html]) => new Set(idsIn(html)).size < idsIn(html).length);
    expect(repeating.map(([path]) => path)).toEqual([]);
  });

  it('reach each entry from an index', () => {
    const indexes = urlsIn(pages.get('codes/index.html')).filter((url) => url.includes('families/'));
    const listed = new Set(indexes.flatMap((url) => urlsIn(read(join('codes', url, 'index.html')))));
    expect(catalog.entries.filter(({ id }) => !listed.has(`../../codes/${id.toLowerCase()}/`))).toEqual([]);
  });

  it('carry a strict policy before any script, and say who wrote them', () => {
    for (const [path, html] of pages) {
      const [, policy] = /Content-Security-Policy" content="([^"]*)"/.exec(html.split('<script')[0]);
      expect(policy, path).toMatch(/^default-src 'none'/);
      expect(policy, path).not.toMatch(/unsafe|\*|https?:|data:/);
      expect(html, path).toMatch(/model-written[^]*not affiliated with Software AG/);
    }
  });

  it('show relations both ways', () => {
    expect(sectionOf('PARM-39', 'Can lead to')).toContain('codes/abend-20/');
    expect(sectionOf('ABEND-20', 'Can follow from')).toContain('codes/parm-39/');
    const oneWay = catalog.entries.flatMap(({ id, related }) =>
      related.filter(
        (other) => !pages.get(pathOf(other)).split('</article>')[0].includes(`codes/${id.toLowerCase()}/`),
      ),
    );
    expect(oneWay).toEqual([]);
  });

  it('lead from a code to its recovery, and from a parameter to its risk', () => {
    expect(pages.get(pathOf('PARM-25'))).toMatch(/Recovery steps:<\/strong> <a href="[./]*codes\/recovery-dib\/"/);
    expect(pages.get(pathOf('RECOVERY-DIB'))).toContain('ADADBS RESETDIB JOBNAME=<var>job</var>');
    expect(pages.get(pathOf('ADARUN.IGNDIB'))).toMatch(/Risky change<\/strong>.*?codes\/risk-igndib\//);
  });

  it('call a system abend so', () => {
    expect(pages.get(pathOf('SD37'))).toContain('<span>System abend');
    expect(pages.get(pathOf('SD37'))).not.toContain('<span>User abend');
  });

  it("say that a SIM message is the project's own", () => {
    const own = catalog.entries.filter(({ id }) => pages.get(pathOf(id)).includes("This message is adadiag's own"));
    expect(own.length).toBeGreaterThan(0);
    expect(own).toEqual(catalog.entries.filter(({ family }) => family === 'SIM'));
  });
});
