// For `node --import`: lets the kit, run from source, import the core by its public name.
import { registerHooks } from 'node:module'

const core = new URL('../../packages/core/src/index.ts', import.meta.url).href

registerHooks({
  resolve: (specifier, context, next) =>
    next(specifier === 'keelstate' ? core : specifier, context),
})
