// Compiles every type test against the built declarations, as a strict app would, on the oldest
// and the current TypeScript.
import { globSync, readFileSync, renameSync, symlinkSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import {
  installBuild,
  readManifest,
  repository,
  scratchDirectory,
  tryRun,
  writeFiles,
} from '../../../scripts/tooling/outside-project.ts'
import { sources } from '../../../scripts/tooling/sources.ts'

interface Diagnostic {
  file: string
  line: number
  text: string
}

const MISTAKES = join(import.meta.dirname, 'fixtures/mistakes.ts')

function createProject(): string {
  const project = scratchDirectory()
  installBuild(project)
  // Not below node_modules, where errors are other packages' and go unreported.
  const built = join(project, 'keelstate')
  renameSync(join(project, 'node_modules/keelstate/dist'), built)
  for (const modules of globSync('{.,adapters/*}/node_modules', { cwd: repository })) {
    symlinkSync(join(repository, modules), join(built, modules), 'junction')
  }
  const paths = [...sources].map(([name, file]) => [
    name,
    [join(built, relative(repository, file)).replace(/ts$/, 'd.ts')],
  ])
  const compilerOptions = {
    target: 'es2022',
    module: 'preserve',
    moduleResolution: 'bundler',
    types: [],
    strict: true,
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    allowImportingTsExtensions: true,
    noEmit: true,
    paths: Object.fromEntries(paths),
  }
  const tests = globSync(join(repository, '{packages,adapters}/*/test/**/*.test-d.ts'))
  const files = [...tests, join(import.meta.dirname, 'fixtures/options.ts'), MISTAKES]
  writeFiles(project, { 'tsconfig.json': JSON.stringify({ compilerOptions, files }) })
  return project
}

function compile(project: string, typescript: string): Diagnostic[] {
  const { output } = tryRun(
    project,
    process.execPath,
    join(typescript, 'bin/tsc'),
    '--pretty',
    'false',
  )
  // The further lines of a diagnostic are indented.
  return output
    .split(/\n(?=\S)/)
    .filter(Boolean)
    .map((text) => {
      const [, file = '', line] = /^(.+?)\((\d+),\d+\): /.exec(text) ?? []
      return { file: resolve(project, file), line: Number(line), text }
    })
}

/** Each mistake ends in a comment with words that its error must have. */
function findUnexplained(diagnostics: Diagnostic[]): string[] {
  return readFileSync(MISTAKES, 'utf8')
    .split('\n')
    .flatMap((code, index) => {
      const words = /\/\/ says: (.*)/.exec(code)?.[1]
      const said = diagnostics.filter(({ file, line }) => file === MISTAKES && line === index + 1)
      if (!words || said.some(({ text }) => text.includes(words))) return []
      return [
        [`The error does not say so: ${code.trim()}`, ...said.map(({ text }) => text)].join('\n'),
      ]
    })
}

const project = createProject()
for (const member of [import.meta.dirname, repository]) {
  const typescript = join(member, 'node_modules/typescript')
  const diagnostics = compile(project, typescript)
  const ours = diagnostics.filter(({ file }) => file !== MISTAKES && !file.includes('node_modules'))
  const problems = [...ours.map(({ text }) => text), ...findUnexplained(diagnostics)]
  for (const problem of problems) console.error(problem)
  console.log(
    `${problems.length > 0 ? 'FAIL' : 'PASS'} TypeScript ${readManifest(typescript).version}`,
  )
  if (problems.length > 0) process.exitCode = 1
}
