// Installs the package the two ways that users can, and uses it in the tools that they have.
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { packTarball, readManifest, repository, run } from '../tooling/outside-project.ts'
import { useEachAdapter } from './adapters.ts'
import { useInJest } from './jest.ts'
import { expectOneCopy } from './one-copy.ts'

const tarball = packTarball()
const tool = (name: string): string => join(import.meta.dirname, 'node_modules/.bin', name)
const requirable = Object.entries(readManifest(repository).exports).flatMap(([path, target]) =>
  typeof target === 'object' && 'require' in target ? path : [],
)
run(repository, tool('publint'), 'run', '--strict', tarball)
run(repository, tool('attw'), tarball, '--profile', 'esm-only')
run(repository, tool('attw'), tarball, '--profile', 'strict', '--entrypoints', ...requirable)
console.log('PASS publint and attw')

expectOneCopy(tarball)
useInJest(tarball)

// npm builds a git install with the user's own Node, not with this repository's.
process.env.PATH = process.env
  .PATH!.split(delimiter)
  .filter((directory) => !directory.startsWith(join(repository, 'node_modules')))
  .join(delimiter)
useEachAdapter('tarball', tarball)
useEachAdapter('git URL', `git+${pathToFileURL(repository).href}`)
