/* global document, fetch, location */
(async () => {
  const page = document.documentElement;
  const assets = [...(document.getElementById('assets')?.content.children ?? [])];
  const stylesheet = assets.find((asset) => asset.rel === 'stylesheet')?.getAttribute('href');
  if (!stylesheet) return;
  page.hidden = true;

  // The root is the folder above this address that holds the site's stylesheet.
  const path = location.pathname;
  const folders = [...path.matchAll(/\//g)].slice(0, 10).map(({ index }) => location.origin + path.slice(0, index));
  const likely = folders.filter((folder) => /^\/(codes|families)\//.test(location.href.slice(folder.length)));
  let root = location.origin;
  for (const folder of new Set([...likely.reverse(), ...folders])) {
    const answer = await fetch(folder + stylesheet, { method: 'HEAD' }).catch(() => undefined);
    if (!answer?.ok) continue;
    root = folder;
    break;
  }

  const rebase = (element) => {
    for (const name of ['href', 'src', 'action']) {
      if (element.getAttribute(name)?.startsWith('/')) element.setAttribute(name, root + element.getAttribute(name));
    }
  };
  document.body.querySelectorAll('a, form').forEach(rebase);
  for (const asset of assets) {
    const live = document.createElement(asset.localName);
    for (const { name, value } of asset.attributes) live.setAttribute(name, value);
    rebase(live);
    if (live.rel === 'stylesheet') live.onload = live.onerror = () => (page.hidden = false);
    document.head.append(live);
  }
})();
