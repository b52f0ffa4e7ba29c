// For `node --import`: lets code that runs from source import the core and the kit by public name.
import { registerHooks } from 'node:module'

const SOURCES = new Map([
  ['keelstate', import.meta.resolve('../../packages/core/src/index.ts')],
  ['keelstate/conformance', import.meta.resolve('../src/index.ts')],
])

registerHooks({
  resolve: (specifier, context, next) => next(SOURCES.get(specifier) ?? specifier, context),
})
