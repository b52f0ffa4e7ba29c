// For `node --import`: lets code that runs from source import the package by its public names.
import { registerHooks } from 'node:module'
import { pathToFileURL } from 'node:url'
import { sources } from './sources.ts'

registerHooks({
  resolve(specifier, context, next) {
    const source = sources.get(specifier)
    return next(source ? pathToFileURL(source).href : specifier, context)
  },
})
