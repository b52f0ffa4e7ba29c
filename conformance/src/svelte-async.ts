import { readFileSync } from 'node:fs'
import type { Plugin } from 'vite'
import { ownModule, ownPath } from './cli/layout.ts'
import { importPeer } from './cli/installing.ts'
import { findPeer } from './cli/peers.ts'

interface Compiler {
  compile(source: string, options: object): { js: { code: string } }
}

const toId = (path: string): string => path.replaceAll('\\', '/')

const LOADER = toId(ownModule('adapters/svelte/driver/awaiting'))
const COMPONENT = toId(ownPath('adapters/svelte/driver/Awaiting.svelte'))
/** No file has this name, and the project's Svelte plugin leaves it alone. */
const COMPILED = COMPONENT.replace(/\.svelte$/, '.compiled.js')

/** Earlier releases cannot both render and hydrate a component that awaits. */
const FIRST_ASYNC_MINOR = 43

/** Gives the Svelte driver its component that awaits, whatever options the project compiles with. */
export function compileAsyncSvelte(): Plugin {
  const [major = 0, minor = 0] = findPeer('svelte')?.version.split('.').map(Number) ?? []
  return {
    name: 'keelstate:svelte-async',
    enforce: 'pre',
    apply: () => major > 5 || (major === 5 && minor >= FIRST_ASYNC_MINOR),
    resolveId: {
      filter: { id: /Awaiting\.compiled\.js$/ },
      handler: (id) => (id === COMPILED ? id : null),
    },
    load: {
      filter: { id: /awaiting\./i },
      async handler(id, options) {
        if (id === LOADER)
          return `export const loadAwaiting = () => import(${JSON.stringify(COMPILED)})`
        if (id !== COMPILED) return null
        const compiler = await importPeer<Compiler & { default?: Compiler }>('svelte/compiler')
        return (compiler.default ?? compiler).compile(readFileSync(COMPONENT, 'utf8'), {
          filename: COMPONENT,
          generate: options?.ssr ? 'server' : 'client',
          dev: process.env.NODE_ENV !== 'production',
          experimental: { async: true },
        }).js.code
      },
    },
  }
}
