// The direction of imports. In each list a folder may import only those before it, types included.
const LAYERS = {
  '': ['solver-as', 'core', 'workers', 'lib', 'cli', 'app', 'scripts', 'test', 'bench'],
  'core/': [
    'geo',
    'demo',
    'i18n',
    'scenario',
    'kernel',
    'roads',
    'learning',
    'addresses',
    'areas',
    'plan',
    'days',
    'report',
    'search',
    'directions',
    'formats',
    'customers',
    'pipeline',
  ],
  'core/plan/': ['model', 'audit', 'solution', 'positions', 'reasons', 'replanning', 'start', 'tracking'],
  'workers/': ['threads', 'planner', 'node', 'browser', 'region', 'learning'],
  'app/': [
    'i18n',
    'ui',
    'driver',
    'store',
    'proofs',
    'regions',
    'addresses',
    'speeds',
    'customers',
    'timeline',
    'map',
    'forms',
    'fleet',
    'tables',
    'panels',
    'import',
    'print',
    'export',
    'messages',
    'library',
    'days',
    'customer-book',
    'report',
    'week',
    'share',
    'progress',
    'offline',
    'shell',
  ],
  'app/shell/': ['solving', 'input', 'start', 'help', 'top-bar', 'frame'],
  'solver-as/': ['common', 'roads', 'search'],
  'solver-as/search/': ['model', 'schedule', 'constants', 'route', 'plan', 'insert', 'moves', 'trials', 'methods'],
};

const anyOf = (parent, folders) => `^${parent}(${folders.join('|')})/`;

const oneWay = Object.entries(LAYERS).flatMap(([parent, folders]) => [
  ...folders.slice(0, -1).map((folder, level) => ({
    name: 'runs-back-up',
    from: { path: `^${parent}${folder}/` },
    to: { path: anyOf(parent, folders.slice(level + 1)) },
  })),
  {
    name: 'folder-has-no-layer',
    from: {},
    to: { path: `^${parent}[^/]+/`, pathNot: [anyOf(parent, folders), '^build/'], dependencyTypes: ['local'] },
  },
]);

const apart = [
  {
    name: 'core-runs-everywhere',
    from: { path: '^core/' },
    to: { path: 'node_modules/(react|react-dom|maplibre-gl)/' },
  },
  { name: 'no-node-in-a-page', from: { path: '^(core|app)/' }, to: { dependencyTypes: ['core'] } },
  { name: 'app-stands-on-workers', from: { path: '^app/' }, to: { path: '^(lib|cli)/' } },
  { name: 'bench-measures-from-outside', from: { path: '^bench/' }, to: { path: '^(app|cli)/' } },
  { name: 'kernels-stand-alone', from: { path: '^solver-as/' }, to: { pathNot: '^solver-as/' } },
  { name: 'one-door-to-the-kernels', from: { pathNot: '^core/kernel/' }, to: { path: '^build/kernels/' } },
];

export default {
  forbidden: [...oneWay, ...apart].map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    tsPreCompilationDeps: true,
    exclude: '\\.test\\.tsx?$',
    doNotFollow: 'node_modules/|^build/',
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'default'] },
  },
};
