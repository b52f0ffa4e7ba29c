import type { UserConfig } from 'vite'
import { alias } from '../../scripts/tooling/sources.ts'

// The command adds the compiler that a shipped driver needs.
const config: UserConfig = {
  // Solid 1's Testing Library loads the router only when it is given a location.
  resolve: { alias: [...alias, { find: '@solidjs/router', replacement: 'solid-js' }] },
}

export default config
