import { strictEqual } from 'node:assert'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { createProject, repository, run } from '../tooling/outside-project.ts'

const build = {
  modulePreload: false,
  rolldownOptions: { input: 'app.js', output: { entryFileNames: 'vite.js' } },
}

const APP = {
  'library.cjs': "module.exports = require('keelstate')",
  'app.js': [
    "import { Store } from 'keelstate'",
    "import library from './library.cjs'",
    'console.log(library.Store === Store)',
  ].join('\n'),
  'vite.config.js': `export default ${JSON.stringify({ build })}`,
}

/** An app that imports the package shares it with a dependency that requires it. */
export function expectOneCopy(tarball: string): void {
  const project = createProject(APP, [tarball])
  const node = (...parameters: string[]): string =>
    run(project, process.execPath, ...parameters).trim()
  // In this process, Vite would set NODE_ENV for every later check.
  node(join(repository, 'node_modules/vite/bin/vite.js'), 'build')
  buildSync({
    absWorkingDir: project,
    entryPoints: ['app.js'],
    bundle: true,
    outfile: 'dist/esbuild.js',
  })

  for (const file of ['app.js', 'dist/vite.js', 'dist/esbuild.js'])
    strictEqual(node(file), 'true', file)
  // As Metro resolves it, with no `module-sync`.
  strictEqual(node('--no-require-module', '--conditions=react-native', 'app.js'), 'true')
  strictEqual(node('--no-require-module', 'app.js'), 'false', 'This check cannot fail.')
  console.log('PASS import and require give one copy')
}
