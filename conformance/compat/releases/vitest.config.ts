import { defineConfig } from 'vitest/config'
import { alias } from '../../../scripts/tooling/sources.ts'

/** Apart from `npm test`, because the releases come out of git history. */
export default defineConfig({ resolve: { alias }, test: { testTimeout: 60_000 } })
