import { strictEqual } from 'node:assert'
import { cpSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createProject, run, tsc, versionsOf } from '../tooling/outside-project.ts'

/** What each adapter's user installs, framework first, and how Node is started for it. */
const ADAPTERS: Record<string, { packages: string[]; flags?: string[] }> = {
  react: { packages: ['react', 'react-dom', '@types/react', '@types/react-dom'] },
  preact: { packages: ['preact', 'preact-render-to-string'] },
  vue: { packages: ['vue'] },
  svelte: { packages: ['svelte'] },
  angular: { packages: ['@angular/core'] },
  solid: { packages: ['solid-js'], flags: ['--conditions=browser'] },
  lit: { packages: ['lit', '@lit/context', '@lit-labs/ssr'] },
}

const TSC_FLAGS = [
  '--noEmit',
  '--declaration',
  '--strict',
  '--module',
  'nodenext',
  '--allowImportingTsExtensions',
]

/** Uses each adapter with only its own framework installed. */
export function useEachAdapter(source: string, specifier: string): void {
  const project = createProject({}, [specifier])
  cpSync(join(import.meta.dirname, 'fixtures/adapters'), project, { recursive: true })
  const installed = (name: string): string => join(project, 'node_modules', name)
  const reactEntry = readFileSync(installed('keelstate/dist/adapters/react/src/index.js'), 'utf8')
  strictEqual(reactEntry.split('\n')[0], "'use client';")

  for (const [name, { packages, flags = [] }] of Object.entries(ADAPTERS)) {
    // What is not saved is removed by the next install, so one framework is there at a time.
    const versions = versionsOf(`adapters/${name}`, ...packages)
    run(
      project,
      'npm',
      'install',
      '--no-save',
      '--no-audit',
      '--prefer-offline',
      '--allow-git=root',
      ...versions,
    )
    const present = Object.keys(ADAPTERS).filter((other) =>
      existsSync(installed(ADAPTERS[other]!.packages[0]!)),
    )
    strictEqual(present.join(), name)
    run(project, process.execPath, tsc, ...TSC_FLAGS, `${name}.ts`, 'declarations.ts')
    run(project, process.execPath, ...flags, `${name}.ts`)
    if (name === 'react')
      run(project, process.execPath, '--conditions=react-server', 'server-component.ts')
    console.log(`PASS ${name}, from the ${source}`)
  }
}
