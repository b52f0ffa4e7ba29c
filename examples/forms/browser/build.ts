import { join } from 'node:path'
import solid from '@solidjs/vite-plugin'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'
import { build, mergeConfig, type InlineConfig, type Rollup } from 'vite'
import { repository, run } from '../../../scripts/tooling/outside-project.ts'
import { alias } from '../../../scripts/tooling/sources.ts'

const member = join(import.meta.dirname, '..')
const solid1 = join(repository, 'conformance/compat/solid-1')

/** Each sample's main module, and what its framework needs in order to be built. */
export const SAMPLES: Record<string, () => [main: string, config?: InlineConfig]> = {
  React: () => ['src/react/main.tsx'],
  Preact: () => ['src/preact/main.tsx'],
  Vue: () => ['src/vue/main.ts', { plugins: [vue()] }],
  Svelte: () => ['src/svelte/main.ts', { plugins: [svelte({ configFile: false })] }],
  Angular: () => {
    run(member, join(member, 'node_modules/.bin/ngc'), '-p', 'tsconfig.angular.json')
    return ['dist/examples/forms/src/angular/main.js']
  },
  'Solid 2': () => ['src/solid/main.tsx', { plugins: [solid()] }],
  'Solid 1': () => [
    'src/solid/main.tsx',
    {
      root: solid1,
      configFile: join(solid1, 'vite.config.ts'),
      resolve: { alias: [{ find: '@solidjs/web', replacement: 'solid-js/web' }] },
    },
  ],
}

/** A development build of one sample, which also puts the sample's state in `globalThis.sample`. */
export async function buildSample(name: string): Promise<string> {
  const [path, config = {}] = SAMPLES[name]!()
  const main = join(member, path)
  const state = join(main, '../../state')
  const entry = `import * as sample from ${JSON.stringify(state)}
    import ${JSON.stringify(main)}
    globalThis.sample = sample`
  const shared: InlineConfig = {
    root: member,
    configFile: false,
    logLevel: 'warn',
    mode: 'development',
    define: { 'process.env.NODE_ENV': '"development"' },
    oxc: { jsx: { runtime: 'automatic' } },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === 'entry' ? '\0entry' : undefined),
        load: (id) => (id === '\0entry' ? entry : undefined),
      },
    ],
    resolve: { alias, dedupe: ['react', 'preact', 'vue', 'svelte', '@angular/core', 'solid-js'] },
    build: {
      write: false,
      minify: false,
      modulePreload: false,
      rolldownOptions: {
        input: 'entry',
        output: { codeSplitting: false },
        checks: { moduleLevelDirective: false },
      },
    },
  }
  const { output } = (await build(mergeConfig(shared, config))) as Rollup.RollupOutput
  return output[0].code
}
