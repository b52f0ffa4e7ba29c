import { fileURLToPath } from 'node:url'
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config'
import { solidPlugins } from './adapters/solid/test/plugins.ts'
import { sveltePlugins } from './adapters/svelte/test/plugins.ts'
import { alias } from './scripts/tooling/sources.ts'

const frameworks = ['react', 'preact', 'vue', 'svelte', 'angular', 'solid', 'lit']

function fromRoot(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url))
}

function nodeProject(name: string, directory: string): TestProjectInlineConfiguration {
  return {
    extends: false,
    resolve: { alias },
    test: {
      name,
      root: fromRoot(directory),
      include: ['test/**/*.test.ts'],
      execArgv: ['--expose-gc'],
    },
  }
}

function adapterProject(name: string): TestProjectInlineConfiguration {
  return {
    extends: false,
    root: fromRoot(`adapters/${name}`),
    plugins: name === 'svelte' ? sveltePlugins() : name === 'solid' ? solidPlugins() : [],
    resolve: { alias, ...(name === 'svelte' && { conditions: ['browser'] }) },
    test: { name, environment: 'jsdom', include: ['test/*.test.{ts,tsx}'] },
  }
}

const react18Project: TestProjectInlineConfiguration = {
  extends: false,
  root: fromRoot('conformance/compat/react-18'),
  resolve: { alias, dedupe: ['react', '@testing-library/react'] },
  test: {
    name: 'react-18',
    environment: 'jsdom',
    dir: fromRoot('adapters/react'),
    include: ['test/strict-mode.test.tsx'],
  },
}

const solid1Project: TestProjectInlineConfiguration = {
  extends: false,
  root: fromRoot('conformance/compat/solid-1'),
  resolve: { alias, dedupe: ['solid-js'], conditions: ['browser'] },
  test: {
    name: 'solid-1',
    environment: 'jsdom',
    include: ['test/*.test.ts'],
    server: { deps: { inline: ['solid-js'] } },
  },
}

const vaporProject: TestProjectInlineConfiguration = {
  extends: false,
  root: fromRoot('conformance/compat/vue-3.6'),
  resolve: {
    alias: [
      ...alias,
      { find: /^vue$/, replacement: 'vue/dist/vue.runtime-with-vapor.esm-browser.js' },
    ],
    dedupe: ['vue'],
  },
  test: { name: 'vue-3.6', environment: 'jsdom', include: ['test/*.test.ts'] },
}

export default defineConfig({
  // The conformance command builds the drivers with these.
  plugins: [sveltePlugins(), solidPlugins()],
  resolve: { alias },
  test: {
    projects: [
      ...['core', 'middleware', 'server'].map((name) => nodeProject(name, `packages/${name}`)),
      nodeProject('conformance', 'conformance'),
      nodeProject('hermes', 'conformance/compat/hermes'),
      ...frameworks.map(adapterProject),
      react18Project,
      solid1Project,
      vaporProject,
      {
        extends: false,
        test: {
          name: 'types',
          include: [],
          typecheck: {
            enabled: true,
            include: ['{packages,adapters}/*/test/**/*.test-d.ts'],
            tsconfig: 'tsconfig.type-tests.json',
          },
        },
      },
    ],
  },
})
