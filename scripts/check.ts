// Everything that CI runs beside `npm test`. Usage: npm run check [-- <name> [its arguments]]
import { NODE_ON_SOURCE, runTasks } from './tooling/tasks.ts'

runTasks({
  format: ['oxfmt --check'],
  lint: ['oxlint --type-aware --deny-warnings'],
  types: ['tsc', 'tsc -p conformance/fairness', 'tsc -p conformance/compat/hermes'],
  // The type tests, on the oldest supported TypeScript too.
  typescript: ['node conformance/compat/typescript/run.ts'],
  // Links, and samples against the built package.
  docs: ['node scripts/docs-check/main.ts'],
  // Size budgets and tree shaking.
  size: ['node bench/src/size/main.ts'],
  // Every benchmark gives the right output, and nothing is retained.
  bench: [
    'tsc -p bench',
    'node bench/src/speed/main.ts --smoke',
    'node bench/src/checks/retention.ts',
  ],
  conformance: [
    'npm run conformance',
    'npm run conformance -- --browser',
    'npm run conformance -- --production',
  ],
  // The gate, on other versions of the frameworks.
  versions: ['node conformance/compat/run.ts'],
  scoreboard: [`${NODE_ON_SOURCE} conformance/scripts/scoreboard.ts --check`],
  // The gate, from the packed package.
  outside: ['node conformance/scripts/outside.ts'],
  // Tarball, Jest and git installs. The last sees only what is committed.
  package: ['node scripts/package-check/main.ts'],
  // Each release's tests, samples and suite, on today's source. It needs git history.
  released: ['node scripts/released/main.ts'],
  // Today's functions on each release's stores, and the reverse.
  mixed: ['vitest run --root conformance/compat/releases'],
  // Each browser entry loads from an import map.
  unbundled: ['node bench/src/checks/unbundled.ts'],
  // Tabs, forms, routers, concurrent React and compiled Angular, in real browsers.
  browser: ['vitest run -c scripts/browser-tests.config.ts'],
  // The server-rendered apps, built for production.
  apps: ['node examples/apps/test/main.ts'],
  demo: ['tsc -p examples/demo', 'vite build examples/demo', 'vitest run --root examples/demo'],
})
