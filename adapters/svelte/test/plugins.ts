import { svelte } from '@sveltejs/vite-plugin-svelte'
import type { PluginOption } from 'vite'

export function sveltePlugins(): PluginOption[] {
  return [svelte({ configFile: false })]
}
