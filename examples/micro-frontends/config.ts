import { join } from 'node:path'
import { federation } from '@module-federation/vite'
import type { PluginOption, UserConfig } from 'vite'
import { alias } from '../../scripts/tooling/sources.ts'

type Federation = Parameters<typeof federation>[0]

/** One app's build, which is served under `base`. No library is shared between the builds. */
export function appConfig(
  base: string,
  options: Federation,
  ...plugins: PluginOption[]
): UserConfig {
  return {
    base,
    plugins: [...plugins, federation({ ...options, shared: {}, dts: false })],
    // Here keelstate is the repository's source, which must get this example's frameworks.
    resolve: { alias, dedupe: ['react', 'vue'] },
    build: {
      outDir: join(import.meta.dirname, 'dist', base),
      emptyOutDir: true,
      rolldownOptions: {
        // Only the shell has a page.
        input: options.exposes ? {} : 'index.html',
        // 'use client' means nothing without a server.
        checks: { moduleLevelDirective: false },
      },
    },
  }
}
