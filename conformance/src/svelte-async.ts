import { readFileSync } from 'node:fs'
import type { Plugin } from 'vite'
import { ownModule, ownPath } from './cli/layout.ts'
import { importPeer } from './cli/installing.ts'
import { findPeer } from './cli/peers.ts'

interface Compiler {
  compile(source: string, options: object): { js: { code: string } }
}

const toId = (path: string): string => path.replaceAll('\\', '/')

const COMPONENTS = ['Awaiting', 'Held'].map((name) => ({
  name,
  loader: toId(ownModule(`adapters/svelte/driver/${name.toLowerCase()}`)),
  filename: toId(ownPath(`adapters/svelte/driver/${name}.svelte`)),
  /** No file has this name, and the project's Svelte plugin leaves it alone. */
  compiled: toId(ownPath(`adapters/svelte/driver/${name}.compiled.js`)),
}))

/** Earlier releases cannot both render and hydrate a component that awaits. */
const FIRST_ASYNC_MINOR = 43

/** Gives the Svelte driver its components that await, whatever options the project compiles with. */
export function compileAsyncSvelte(): Plugin {
  const [major = 0, minor = 0] = findPeer('svelte')?.version.split('.').map(Number) ?? []
  return {
    name: 'keelstate:svelte-async',
    enforce: 'pre',
    apply: () => major > 5 || (major === 5 && minor >= FIRST_ASYNC_MINOR),
    resolveId: {
      filter: { id: /\.compiled\.js$/ },
      handler: (id) => (COMPONENTS.some(({ compiled }) => compiled === id) ? id : null),
    },
    load: {
      filter: { id: /(awaiting|held)\./i },
      async handler(id, options) {
        const found = COMPONENTS.find(({ loader, compiled }) => id === loader || id === compiled)
        if (!found) return null
        const { name, filename, compiled } = found
        if (id !== compiled) {
          return `export const load${name} = () => import(${JSON.stringify(compiled)})`
        }
        // A component that renders itself must get this build of itself.
        const source = readFileSync(filename, 'utf8').replace(`./${name}.svelte`, id)
        const compiler = await importPeer<Compiler & { default?: Compiler }>('svelte/compiler')
        return (compiler.default ?? compiler).compile(source, {
          filename,
          generate: options?.ssr ? 'server' : 'client',
          dev: process.env.NODE_ENV !== 'production',
          experimental: { async: true },
        }).js.code
      },
    },
  }
}
