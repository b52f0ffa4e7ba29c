import { strictEqual } from 'node:assert'
import { join } from 'node:path'
import * as esbuild from 'esbuild'
import * as vite from 'vite'
import { createProject, run, writeFiles } from '../../tooling/outside-project.ts'

const APP = {
  'library.cjs': "module.exports = require('keelstate')",
  'app.js': [
    "import { Store } from 'keelstate'",
    "import library from './library.cjs'",
    'console.log(library.Store === Store)',
  ].join('\n'),
}

/** An app that imports the package shares it with a dependency that requires it. */
export async function expectOneCopy(tarball: string): Promise<void> {
  const project = createProject(APP, [tarball])
  const entry = join(project, 'app.js')
  const byEsbuild = await esbuild.build({ entryPoints: [entry], bundle: true, write: false })
  const byVite = (await vite.build({
    root: project,
    logLevel: 'warn',
    build: { write: false, modulePreload: false, rolldownOptions: { input: entry } },
  })) as vite.Rollup.RollupOutput
  writeFiles(project, {
    'esbuild.js': byEsbuild.outputFiles[0]!.text,
    'vite.js': byVite.output[0].code,
  })

  const isOneCopy = (...parameters: string[]): string =>
    run(project, process.execPath, ...parameters).trim()
  for (const file of ['app.js', 'esbuild.js', 'vite.js']) strictEqual(isOneCopy(file), 'true', file)
  // As Metro resolves it, with no `module-sync`.
  strictEqual(isOneCopy('--no-require-module', '--conditions=react-native', 'app.js'), 'true')
  strictEqual(isOneCopy('--no-require-module', 'app.js'), 'false', 'This check cannot fail.')
  console.log('PASS import and require give one copy')
}
