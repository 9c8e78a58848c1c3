import { BRIEF_RUN } from '../../scripts/brief-run.js';
import { buildIfMissing } from '../../scripts/build-part.ts';

/** The site's build uses one core, so it runs beside the tests that need no site. */
export default function setup() {
  // Astro would take the test runner's variables for its own, and the site is to hold no text of the user's manuals.
  void buildIfMissing('site', { PATH: process.env.PATH, NODE_OPTIONS: BRIEF_RUN });
}
