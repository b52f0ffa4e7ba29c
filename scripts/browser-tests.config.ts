import { defineConfig } from 'vitest/config'
import { repository } from './tooling/outside-project.ts'
import { alias } from './tooling/sources.ts'

/** The tests that drive a browser. They are apart from `npm test`, which needs no browser. */
export default defineConfig({
  resolve: { alias },
  test: {
    root: repository,
    include: [
      '{packages,adapters,conformance/compat,examples}/*/browser/*.test.ts',
      'conformance/browser/*.test.ts',
    ],
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 15_000 } },
  },
})
