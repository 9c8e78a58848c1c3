import { setTimeout } from 'node:timers/promises';
import { isBuilt } from '../../scripts/build-part.ts';

// A build that fails ends the whole run.
while (!isBuilt('site')) await setTimeout(200);
