import { mkdirSync, realpathSync, rmSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import {
  installBuild,
  readManifest,
  repository,
  scratchDirectory,
  tryRun,
  tsc,
  writeFiles,
} from '../tooling/outside-project.ts'
import type { Problem } from './page.ts'
import type { Sample } from './samples.ts'

/** The settings of a new strict Vite project, and the decorators of an Angular one. */
const compilerOptions = {
  target: 'es2023',
  lib: ['esnext', 'dom', 'dom.iterable'],
  module: 'preserve',
  moduleDetection: 'force',
  types: ['node', 'vite/client', 'svelte', 'vue'],
  jsx: 'preserve',
  strict: true,
  verbatimModuleSyntax: true,
  allowImportingTsExtensions: true,
  experimentalDecorators: true,
  skipLibCheck: true,
  noEmit: true,
}

/** A project outside the repository, which has a fresh build of the package and no source. */
export function createSampleProject(): string {
  const project = scratchDirectory()
  installBuild(project)

  const link = (member: string, name: string): void => {
    const path = join(project, 'node_modules', name)
    mkdirSync(dirname(path), { recursive: true })
    symlinkSync(realpathSync(join(member, 'node_modules', name)), path, 'junction')
  }
  const libraries = Object.keys(readManifest(import.meta.dirname).devDependencies)
  for (const name of libraries) link(import.meta.dirname, name)
  for (const name of ['@standard-schema/spec', '@types/node', 'devalue', 'vite', 'vitest']) {
    link(repository, name)
  }
  writeFiles(project, {
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['samples', '*.d.ts'] }),
    'components.d.ts': "declare module '*.vue'",
  })
  return project
}

export function checkTypes(project: string, samples: Sample[]): Problem[] {
  rmSync(join(project, 'samples'), { recursive: true, force: true })
  for (const { file, text } of samples) writeFiles(project, { [`samples/${file}`]: text })
  const { status, output } = tryRun(project, process.execPath, tsc, '--pretty', 'false')
  if (status === 0) return []

  // The further lines of a diagnostic are indented.
  return output
    .trim()
    .split(/\n(?=\S)/)
    .map((diagnostic) => {
      const [, file, line, message = ''] =
        /^samples\/(.+?)\((\d+),\d+\): error (.*)/s.exec(diagnostic) ?? []
      const sample = samples.find((candidate) => candidate.file === file)
      if (!sample) throw new Error(`TypeScript failed outside the samples:\n${output}`)
      return { page: sample.page, line: Number(line), message }
    })
}
