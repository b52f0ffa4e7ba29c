import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { createProject, run, versionsOf } from '../tooling/outside-project.ts'

const TOOLS = [
  'jest@30.5.2',
  'jest-environment-jsdom@30.5.2',
  '@types/jest@30.0.0',
  '@babel/preset-env@7',
  '@babel/preset-typescript@7',
  'ts-jest@29.4.15',
  // With this, ts-jest resolves modules the old way, which knows no `exports`.
  'typescript@5.9',
]

/** Runs tests in Jest's default set-ups, which load only CommonJS. */
export function useInJest(tarball: string): void {
  const project = createProject({ 'package.json': '{ "private": true }' }, [
    tarball,
    ...TOOLS,
    ...versionsOf('adapters/react', 'react', 'react-dom', '@types/react', '@types/react-dom'),
    ...versionsOf('adapters/react', '@testing-library/react'),
    ...versionsOf('adapters/vue', 'vue'),
    // Preact 11 is only published as ES modules.
    ...versionsOf('conformance/compat/preact-10', 'preact', 'preact-render-to-string'),
  ])
  cpSync(join(import.meta.dirname, 'fixtures/jest'), project, { recursive: true })
  const output = run(
    project,
    process.execPath,
    'node_modules/jest/bin/jest.js',
    '--no-colors',
    '--runInBand',
  )
  console.log(`PASS Jest: ${/^Tests: +(.*)/m.exec(output)![1]}`)
}
