import solid from '@solidjs/vite-plugin'
import type { PluginOption } from 'vite'

export function solidPlugins(): PluginOption[] {
  return [solid({ include: /solid\/.*\.[jt]sx$/, ssr: true, solid: { hydratable: true } })]
}
