// What the drivers that ship with keelstate need from a project, so that it needs no config for them.
import type { Plugin, PluginOption } from 'vite'
import { findPeer, importPeer } from './peers.ts'
import type { Target } from './targets.ts'

type PluginFactory = (options: object) => PluginOption

/** The project's plugins, with a compiler added or replaced if a shipped driver needs that. */
export async function pluginsFor(
  { framework }: Target,
  plugins: Plugin[],
  missing: Set<string>,
): Promise<PluginOption[]> {
  if (framework === 'svelte') return withSvelte(plugins, missing)
  if (framework === 'solid') return withSolid(plugins, missing)
  return plugins
}

/** What to install for a missing package, so that it fits the framework that the project has. */
export function toInstallable(name: string): string {
  const angular = findPeer('@angular/core')
  if (angular && name.startsWith('@angular/')) return `${name}@${angular.version}`
  if (name === '@solidjs/testing-library') return `${name}@${isSolid1() ? '0.8' : '1.0.0-rc.2'}`
  return name === 'vite-plugin-solid' ? `${name}@2` : name
}

async function withSvelte(plugins: Plugin[], missing: Set<string>): Promise<PluginOption[]> {
  if (plugins.some(({ name }) => name.startsWith('vite-plugin-svelte'))) return plugins
  const compiler = '@sveltejs/vite-plugin-svelte'
  if (!findPeer(compiler)) {
    missing.add(compiler)
    return plugins
  }
  const { svelte } = await importPeer<{ svelte: PluginFactory }>(compiler)
  return [...plugins, svelte({ configFile: false })]
}

/** Solid's plugin compiles for the server and for hydration only when told to, and few apps tell it. */
async function withSolid(plugins: Plugin[], missing: Set<string>): Promise<PluginOption[]> {
  const compiler = isSolid1() ? 'vite-plugin-solid' : '@solidjs/vite-plugin'
  const renames = isSolid1() ? [renameForSolid1] : []
  const others = plugins.filter(({ name }) => !/^solid($|:)/.test(name))
  if (findPeer(compiler)) {
    const solid = await importPeer<{ default: PluginFactory }>(compiler)
    return [...renames, ...others, solid.default({ ssr: true, solid: { hydratable: true } })]
  }
  if (others.length < plugins.length) return [...renames, ...plugins]
  missing.add(compiler)
  return [...renames, ...plugins, skipJsx]
}

/** With no compiler, Vite would take the JSX for React's, and React would seem to be missing too. */
const skipJsx: Plugin = {
  name: 'keelstate:skip-jsx',
  load: (id) => (id.endsWith('.jsx') ? '' : null),
}

const renameForSolid1: Plugin = {
  name: 'keelstate:solid-1',
  config: () => ({ resolve: { alias: { '@solidjs/web': 'solid-js/web' } } }),
}

function isSolid1(): boolean {
  return findPeer('solid-js')?.version.startsWith('1.') ?? false
}
