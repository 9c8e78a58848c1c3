import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import { builtinModules } from 'node:module';
import typescript from 'typescript-eslint';

const nodeApi = {
  regex: `^(node:.*|${builtinModules.join('|')})$`,
  message: 'This code runs in the browser too, so it may use no Node API.',
};
const forbid = (files, ...patterns) => ({ files, rules: { 'no-restricted-imports': ['error', { patterns }] } });

/** From the top down. Each is entered by its index.ts, or by one of its `entries`: docs/architecture.md says why. */
const ROOMS = [
  { path: './src/catalog', entries: ['overlays.ts', 'shipped.ts'] },
  { path: './src/extract' },
  { path: './src/engine/input' },
  { path: './src/engine/jcl' },
  { path: './src/engine/deck', entries: ['secrets.ts'] },
  { path: './src/engine/log' },
  { path: './src/engine/diagnose' },
  { path: './src/engine/sim', entries: ['basics.ts'] },
  { path: './src/engine/estate', entries: ['names.ts'] },
  { path: './src/engine/reproduce', entries: ['diagnose-with-fix.ts'] },
  { path: './src/import', entries: ['assets.ts'] },
  { path: './src/report' },
  { path: './src/node', entries: ['site-headers.ts'] },
];
const USERS_OF_ROOMS = ['./src/api.ts', './src/index.ts', './src/browser.ts', './src/cli', './site', './scripts'];

const roomZones = ROOMS.flatMap(({ path, entries = [] }, place) => {
  const below = [...ROOMS.slice(place + 1).map((room) => room.path), ...USERS_OF_ROOMS];
  const doors = ['index.ts', ...entries].map((file) => `./${file}`);
  return [
    { target: path, from: below, message: 'A room imports only from the rooms above it.' },
    { target: below, from: path, except: doors, message: `Use ${path}/index.ts.` },
  ];
});
const frontEndZones = [
  { target: ['./src/engine', './src/report'], from: './src/extract', message: 'Manuals are known by their catalog.' },
  { target: './src/cli', from: './site', message: 'The command line and the site share only the rooms.' },
  { target: './site', from: './src/cli', message: 'The command line and the site share only the rooms.' },
];

const SIM = './src/engine/sim';
const PROGRAMS = ['nucleus', 'node', 'utility'];
const simulatorZones = [
  {
    target: `${SIM}/kernel`,
    from: './src/engine',
    except: ['./sim/kernel'],
    message: 'The kernel knows nothing of Adabas.',
  },
  { target: `${SIM}/host`, from: SIM, except: ['./kernel', './host'], message: 'The host knows no program.' },
  ...PROGRAMS.flatMap((name) => [
    {
      target: `${SIM}/programs/${name}`,
      from: SIM,
      except: ['./kernel', './host', `./programs/${name}`],
      message: 'Programs meet only at the host.',
    },
    {
      target: [`${SIM}/run`, `${SIM}/index.ts`, `${SIM}/basics.ts`],
      from: `${SIM}/programs/${name}`,
      except: ['./index.ts'],
      message: "A run knows no program's insides.",
    },
  ]),
];

export default [
  { ignores: ['dist', '.astro', '.cache'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  ...astro.configs['flat/recommended'],
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: { console: 'readonly', process: 'readonly' } } },
  {
    files: ['{src,site,scripts}/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  { files: ['{src,site,scripts}/**/*.{js,ts,tsx,astro}'], rules: { 'no-nested-ternary': 'error' } },
  {
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.js', '.mjs', '.ts', '.tsx', '.astro'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts', '.tsx'], 'astro-eslint-parser': ['.astro'] },
      'import-x/resolver-next': [createNodeResolver()],
    },
    rules: {
      'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }],
      'import-x/no-self-import': 'error',
      'import-x/no-restricted-paths': [
        'error',
        { basePath: import.meta.dirname, zones: [...roomZones, ...frontEndZones, ...simulatorZones] },
      ],
    },
  },
  forbid(['src/{catalog,extract,engine,import,report}/**'], nodeApi),
  forbid(['src/{api,browser}.ts'], nodeApi, { regex: '^\\./(node|cli)/', message: nodeApi.message }),
  {
    files: ['src/{catalog,engine,report}/**'],
    rules: { 'no-restricted-globals': ['error', 'process', 'Buffer', 'require', 'window', 'document'] },
  },
];
