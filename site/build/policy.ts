import { createHash } from 'node:crypto';
import findRootScript from '../scripts/find-root.js?raw';
import themeScript from '../scripts/restore-theme.js?raw';

export { findRootScript, themeScript };

const hashOf = (script: string): string => `'sha256-${createHash('sha256').update(script).digest('base64')}'`;

export const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  `script-src 'self' ${hashOf(themeScript)} ${hashOf(findRootScript)}`,
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "form-action 'self'",
  "base-uri 'none'",
].join('; ');
