/** What must hold for every run. These see only results and snapshots, never the engine's own state. */

export function logFaults(catalog, { log, trace, calls, jobs }) {
  const ids = [
    ...[...log, ...trace].map(({ id }) => id),
    ...calls.map(({ response }) => (response ? `RSP-${response}` : null)),
    ...jobs.map(({ abend }) => abend && `ABEND-${abend}`),
  ];
  const hasSubcode = ({ id, subcode }) =>
    catalog.get(id)?.variants.some(({ subcodes }) => subcodes.some(({ code }) => Number(code) === subcode));
  const causes = catalog.get('ADAM98').variants[0].subcodes.map(({ code }) => code);
  return [
    ...log
      .filter(({ id, text }) => id === 'ADAM98' && !causes.some((cause) => text.endsWith(cause)))
      .map(({ text }) => `unknown cause: ${text}`),
    ...[...new Set(ids)].filter((id) => id && !catalog.has(id)).map((id) => `${id} is not in the catalog`),
    ...trace.filter((event) => event.subcode && !hasSubcode(event)).map((e) => `${e.id} has no subcode ${e.subcode}`),
    ...trace.filter((e) => e.parameter && !catalog.has(e.parameter)).map((e) => `${e.parameter} is not in the catalog`),
    ...trace
      .filter(({ reason }) => !reason || /undefined(?! partner)|NaN/.test(reason))
      .map((e) => `${e.id}: ${e.reason}`),
    ...log.filter(({ id, text }) => id && /\{[\w-]+\}|NaN/.test(text)).map(({ text }) => `unfilled: ${text}`),
    ...log.filter(({ time }, at) => at > 0 && time < log[at - 1].time).map(({ text }) => `out of order: ${text}`),
  ];
}

/** Every call is answered once: it has one response, and a failure has one line and one trace entry. */
export function answerFaults({ calls, trace, log }) {
  const failed = calls.filter(({ response }) => response !== 0);
  return [
    ...calls.flatMap(({ response, issued, finished, path }, index) => [
      (response === null || finished < issued) && `call ${index} is not answered`,
      trace.filter((event) => event.call === index).length !== (response ? 1 : 0) && `call ${index} is traced wrongly`,
      new Set(path).size !== path.length && `call ${index} went round: ${path}`,
    ]),
    log.filter(({ id }) => id === 'SIM010').length !== failed.length && 'failed calls and their lines differ in number',
  ].filter(Boolean);
}

const jobsOf = (snapshot) => snapshot.systems.flatMap(({ jobs }) => jobs);

export function boundFaults(snapshot) {
  return jobsOf(snapshot).flatMap(({ name, usage }) =>
    Object.entries(usage)
      .filter(([, { used, peak, size }]) => used < 0 || used > peak || peak > size)
      .map(([pool, figures]) => `${name} ${pool} is out of bounds: ${JSON.stringify(figures)}`),
  );
}

export function leftoverFaults(snapshot) {
  const pools = jobsOf(snapshot).flatMap(({ name, usage }) =>
    Object.entries(usage).flatMap(([pool, { used }]) => (used ? [`${name} ${pool} still holds ${used}`] : [])),
  );
  return [...pools, ...snapshot.inFlight.map(({ call }) => `call ${call} is still in flight`)];
}

/** Floyd and Warshall, over the links that are really up. */
function lightestWeights(nodes) {
  const weights = new Map(nodes.map(({ name }) => [name, new Map([[name, 0]])]));
  const between = (from, to) => weights.get(from).get(to) ?? Infinity;
  for (const { name, links } of nodes) {
    for (const { partnerNode, weight } of links) {
      if (partnerNode) weights.get(name).set(partnerNode, Math.min(weight, between(name, partnerNode)));
    }
  }
  const names = [...weights.keys()];
  for (const via of names) {
    for (const from of names) {
      for (const to of names)
        weights.get(from).set(to, Math.min(between(from, to), between(from, via) + between(via, to)));
    }
  }
  return between;
}

/** Follows each node's own next hop, as a call would. */
export function routeFaults(snapshot) {
  const nodes = jobsOf(snapshot).flatMap(({ node }) => (node ? [node] : []));
  const byName = new Map(nodes.map((node) => [node.name, node]));
  const lightest = lightestWeights(nodes);
  const walk = (from, to) => {
    let weight = 0;
    for (let at = from, hops = 0; at !== to; hops++) {
      const route = at.routes.find(({ node }) => node === to.name);
      if (!route) return Infinity;
      if (hops > nodes.length) return 'a loop';
      const link = at.links.find(({ name }) => name === route.link);
      weight += link.weight;
      at = byName.get(link.partnerNode);
    }
    return weight;
  };
  return nodes.flatMap((from) => [
    ...from.routes
      .filter(({ node }) => !byName.has(node))
      .map(({ node }) => `${from.name} has a route to the dead ${node}`),
    ...nodes
      .filter((to) => walk(from, to) !== lightest(from.name, to.name))
      .map((to) => `${from.name} to ${to.name} costs ${walk(from, to)}, not ${lightest(from.name, to.name)}`),
  ]);
}

/** Each node knows just the targets that run on the nodes it can reach. */
export function targetFaults(snapshot) {
  const real = new Map(
    snapshot.systems.flatMap(({ jobs, targets }) =>
      jobs.flatMap(({ node }) =>
        node ? [[node.name, targets.filter(({ active }) => active).map(({ id }) => id)]] : [],
      ),
    ),
  );
  return jobsOf(snapshot).flatMap(({ node }) =>
    (node?.routes ?? [])
      .filter((route) => String(route.targets.toSorted()) !== String(real.get(route.node)?.toSorted()))
      .map((route) => `${node.name} thinks that ${route.node} has ${route.targets}`),
  );
}
