/** Within each of these folders, an entry may import only those before it. */
const ORDERS = {
  src: ['numerics', 'scenario', 'catalogue', 'worker', 'ui', 'cli'],
  'src/numerics': [
    'core',
    'thermo',
    'engine',
    'riemann',
    'driver',
    'schemes',
    'models',
    'analysis',
  ],
  'src/scenario': ['format', 'formula', 'schema', 'files', 'references', 'solving', 'studies'],
  'src/catalogue': ['sources', 'presets', 'gallery', 'papers', 'lessons'],
  'src/ui': ['kit', 'state', 'panels', 'views', 'pages', 'shell'],
};

const orderRules = Object.entries(ORDERS).flatMap(([parent, order]) => [
  ...order.slice(0, -1).map((folder, place) => ({
    name: `order-of-${parent}`,
    comment: `In ${parent}, imports point one way: ${order.toReversed().join(' → ')}.`,
    from: { path: `^${parent}/${folder}/` },
    to: { path: `^${parent}/(${order.slice(place + 1).join('|')})/` },
  })),
  {
    name: `place-in-${parent}`,
    comment: `A new folder of ${parent} needs a place in its order.`,
    from: {},
    to: { path: `^${parent}/[^/]+/`, pathNot: `^${parent}/(${order.join('|')})/` },
  },
]);

const rules = [
  { name: 'no-circle-of-files', from: {}, to: { circular: true } },
  {
    name: 'no-circle-of-folders',
    scope: 'folder',
    from: { path: '^src/' },
    to: { circular: true },
  },
  ...orderRules,
  { name: 'no-page-in-the-command-line', from: { path: '^src/cli/' }, to: { path: '^src/ui/' } },
  {
    name: 'no-model-in-another',
    comment: 'What two models share belongs in models/common or below.',
    from: { path: '^src/numerics/models/([^/]+)/' },
    to: { path: '^src/numerics/models/[^/]+/', pathNot: '^src/numerics/models/($1|common)/' },
  },
];

export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: { includeOnly: '^src/', tsPreCompilationDeps: true },
};
