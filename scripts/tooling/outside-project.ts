import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

export const repository: string = join(import.meta.dirname, '../..')

export const tsc: string = join(repository, 'node_modules/typescript/bin/tsc')

/** Runs the pnpm of this repository's scripts: `run(project, ...pnpm, 'add', name)`. */
export const pnpm: [string, ...string[]] = [
  process.execPath,
  join(import.meta.dirname, 'run.mjs'),
  'pnpm',
]

/**
 * With the exact versions that a project names, this fixes their dependencies too, so a release that
 * is broken or half published cannot fail a check. Move it when those versions move.
 */
const PUBLISHED_BEFORE = '2026-12-19'

export interface Run {
  status: number | null
  output: string
}

/** Runs a command, with none of the npm or pnpm settings of the script that started this one. */
export function tryRun(directory: string, command: string, ...parameters: string[]): Run {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(p?npm_(package|lifecycle|command|exec)|NODE_PATH)/.test(name),
    ),
  )
  env.npm_config_before = PUBLISHED_BEFORE
  const result = spawnSync(command, parameters, { cwd: directory, env, encoding: 'utf8' })
  if (result.error) throw result.error
  return { status: result.status, output: result.stdout + result.stderr }
}

/** Like `tryRun`, for a command that must succeed. Returns what it printed. */
export function run(directory: string, command: string, ...parameters: string[]): string {
  const { status, output } = tryRun(directory, command, ...parameters)
  if (status === 0) return output
  throw new Error(`${[command, ...parameters].join(' ')} failed in ${directory}:\n${output}`)
}

let scratch: string | undefined

/** A directory outside the repository that is removed when the process ends. */
export function scratchDirectory(): string {
  if (!scratch) {
    scratch = mkdtempSync(join(tmpdir(), 'keelstate-'))
    process.once('exit', () => rmSync(scratch!, { recursive: true, force: true }))
  }
  return mkdtempSync(join(scratch, 'scratch-'))
}

/** Builds and packs the package, and returns the tarball's path. */
export function packTarball(): string {
  const directory = scratchDirectory()
  run(repository, 'npm', 'pack', '--pack-destination', directory)
  const { name, version } = readManifest(repository)
  return join(directory, `${name}-${version}.tgz`)
}

/** Compiles the package into a project's `node_modules`, and returns its directory there. */
export function installBuild(project: string): string {
  const installed = join(project, 'node_modules/keelstate')
  const outDir = join(installed, 'dist')
  run(repository, process.execPath, tsc, '-p', 'tsconfig.build.json', '--outDir', outDir)
  cpSync(join(repository, 'package.json'), join(installed, 'package.json'))
  return installed
}

/** Makes an npm project outside the repository, with these files and these packages installed. */
export function createProject(files: Record<string, string>, packages: string[]): string {
  const directory = scratchDirectory()
  writeFiles(directory, { 'package.json': '{ "private": true, "type": "module" }', ...files })
  const flags = ['--no-audit', '--no-fund', '--prefer-offline', '--allow-git=root']
  run(directory, 'npm', 'install', ...flags, ...packages)
  return directory
}

export function writeFiles(directory: string, files: Record<string, string>): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(directory, name)), { recursive: true })
    writeFileSync(join(directory, name), text)
  }
}

interface Manifest {
  name: string
  version: string
  exports: Record<string, string | { default: string }>
  devDependencies: Record<string, string>
}

export function readManifest(directory: string): Manifest {
  return JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8')) as Manifest
}

/** `name@version` for each package, at the version that a workspace member develops against. */
export function versionsOf(member: string, ...names: string[]): string[] {
  const { devDependencies } = readManifest(join(repository, member))
  return names.map((name) => {
    if (!devDependencies[name]) throw new Error(`${name} is not a devDependency of ${member}`)
    return `${name}@${devDependencies[name]}`
  })
}
