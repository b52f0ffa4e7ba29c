// What the drivers that ship with keelstate need from a project, so that it needs no config for them.
import type { Plugin, PluginOption } from 'vite'
import { compileAsyncSvelte } from '../svelte-async.ts'
import { importPeer } from './installing.ts'
import { findPeer } from './peers.ts'
import type { Target } from './targets.ts'
import { isSolid1 } from './versions.ts'

type PluginFactory = (options: object) => PluginOption

const SVELTE_COMPILER = '@sveltejs/vite-plugin-svelte'

/** The Vite plugin that a driver's components need. */
export function compilerFor({ framework }: Target): string | undefined {
  if (framework === 'svelte') return SVELTE_COMPILER
  return framework === 'solid' ? solidCompiler() : undefined
}

function solidCompiler(): string {
  return isSolid1() ? 'vite-plugin-solid' : '@solidjs/vite-plugin'
}

/** The project's plugins, with a compiler added or replaced if a shipped driver needs that. */
export async function pluginsFor(
  targets: Target[],
  plugins: Plugin[],
  missing: Set<string>,
): Promise<PluginOption[]> {
  const has = (name: string): boolean => targets.some(({ framework }) => framework === name)
  return [
    ...(has('solid') ? await withSolid(plugins, missing) : plugins),
    ...(has('svelte') ? [compileAsyncSvelte(), ...(await addSvelte(plugins, missing))] : []),
  ]
}

async function addSvelte(plugins: Plugin[], missing: Set<string>): Promise<PluginOption[]> {
  if (plugins.some(({ name }) => name.startsWith('vite-plugin-svelte'))) return []
  if (!findPeer(SVELTE_COMPILER)) {
    missing.add(SVELTE_COMPILER)
    return [skip('.svelte')]
  }
  const { svelte } = await importPeer<{ svelte: PluginFactory }>(SVELTE_COMPILER)
  return [svelte({ configFile: false })]
}

/** Solid's plugin compiles for the server and for hydration only when told to, and few apps tell it. */
async function withSolid(plugins: Plugin[], missing: Set<string>): Promise<PluginOption[]> {
  const compiler = solidCompiler()
  const renames = isSolid1() ? [renameForSolid1] : []
  const others = plugins.filter(({ name }) => !/^solid($|:)/.test(name))
  if (findPeer(compiler)) {
    const solid = await importPeer<{ default: PluginFactory }>(compiler)
    // In a project that does not compile Solid, the JSX of a driver on the same page is another's.
    const include = others.length < plugins.length ? undefined : /adapters\/solid\/|node_modules/
    const options = { include, ssr: true, solid: { hydratable: true } }
    return [...renames, ...others, solid.default(options)]
  }
  if (others.length < plugins.length) return [...renames, ...plugins]
  missing.add(compiler)
  return [...renames, ...plugins, skip('.jsx')]
}

/** Vite would stop at what it cannot compile, or take JSX for React's and miss React too. */
function skip(extension: string): Plugin {
  return {
    name: `keelstate:skip${extension}`,
    load: (id) => (id.endsWith(extension) ? 'export default null' : null),
  }
}

const renameForSolid1: Plugin = {
  name: 'keelstate:solid-1',
  config: () => ({ resolve: { alias: { '@solidjs/web': 'solid-js/web' } } }),
}
