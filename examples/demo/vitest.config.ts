import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    // The tests build the demo, and Vite would otherwise take Vitest's value and keep dev checks.
    env: { NODE_ENV: 'production' },
    testTimeout: 60_000,
    expect: { poll: { timeout: 10_000 } },
  },
})
