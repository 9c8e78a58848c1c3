import { directoryServer, lightDriver, modelLink, requiredApi, restartInterval, sharedPort } from './drivers.ts';
import { logBuffer, needsPassword, openPassword, timerPrecision, traceTypes } from './node.ts';

export const NETWORK_RULES = [
  openPassword,
  needsPassword,
  timerPrecision,
  logBuffer,
  traceTypes,
  requiredApi,
  sharedPort,
  restartInterval,
  directoryServer,
  lightDriver,
  modelLink,
];
