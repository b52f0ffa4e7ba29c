import { svelte } from '@sveltejs/vite-plugin-svelte'
import type { PluginOption } from 'vite'

export function sveltePlugins(): PluginOption[] {
  return [
    svelte({
      configFile: false,
      dynamicCompileOptions: ({ filename }) =>
        filename.endsWith('.async.svelte') ? { experimental: { async: true } } : undefined,
    }),
  ]
}
