import { afterAll, beforeAll, it } from 'vitest';
import { serveUnder, SITE, stopServing } from '../support/browser.ts';
import { scratchFolder } from '../support/cli.ts';
import { describeInFirefox, useFirefox } from '../support/firefox.ts';
import { MAIN_PATHS, userOf } from '../support/main-paths.ts';

const SUB_PATH = 'tools/adabas/';
const scratch = scratchFolder();

describeInFirefox('the site in Firefox', () => {
  const page = useFirefox();
  let served, user;
  async function serve() {
    served = await serveUnder(SUB_PATH, SITE);
    user = userOf(page(), served.url + SUB_PATH, scratch.path);
  }
  beforeAll(serve);
  afterAll(() => served && stopServing(served));

  it.each(Object.keys(MAIN_PATHS))('takes the main path of %s', (tool) => MAIN_PATHS[tool](user));

  it('is stored, and then works with no server', async () => {
    // At a new address Firefox has nothing in its cache.
    await stopServing(served);
    await serve();
    await user.visits('codes/');
    await user.clicks('button', 'Use offline');
    await user.sees('#offline', /Ready offline/);
    await stopServing(served);
    await user.visits('codes/adam98/');
    await user.sees('h1', /^ADAM98$/);
    await MAIN_PATHS.search(user);
    await MAIN_PATHS.simulate(user);
  });
});
