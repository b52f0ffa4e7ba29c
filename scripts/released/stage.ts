import { existsSync, globSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { dirname, join, posix, relative, sep } from 'node:path'
import {
  repository,
  run,
  scratchDirectory,
  tryRun,
  tsc,
  writeFiles,
} from '../tooling/outside-project.ts'
import { sources } from '../tooling/sources.ts'

/** Text by its path from the root of the project. */
export type Files = Record<string, string>

export const EXPORTS = 'packages/core/test/exports.txt'

/** Folders that a release had elsewhere: its path, and today's. */
const MOVED = [
  ['integrations/astro/', 'packages/astro/'],
  ['integrations/nuxt/', 'packages/nuxt/'],
  ['compat/', 'conformance/compat/'],
] as const

const PUBLIC_IMPORT = /^((?:import|export|\})[^'\n]* from ')(keelstate[^']*)/gm

function toTodaysPath(path: string): string {
  const move = MOVED.find(([released]) => path.startsWith(released))
  return move ? path.replace(move[0], move[1]) : path
}

function toReleasedPath(path: string): string {
  const move = MOVED.find(([, today]) => path.startsWith(today))
  return move ? path.replace(move[1], move[0]) : path
}

/** Takes a commit out of git history, and returns the path of its archive. */
export function archive(commit: string): string {
  if (tryRun(repository, 'git', 'cat-file', '-e', `${commit}^{commit}`).status !== 0) {
    const { output } = tryRun(repository, 'git', 'rev-parse', '--is-shallow-repository')
    throw new Error(
      output.trim() === 'true'
        ? `This clone is shallow, and lacks the release ${commit}. Run: git fetch --unshallow`
        : `The release ${commit} is not in git history here. Use a full clone, or correct scripts/released/release.ts.`,
    )
  }
  const file = join(scratchDirectory(), 'release.tar')
  run(repository, 'git', 'archive', '--output', file, commit)
  return file
}

/**
 * Everything that ships today but the drivers, and its list of exports. Public names become relative
 * paths, since the release's configs do not know the entry points that came after it.
 */
export function readTodaysSource(): Files {
  const fromRoot = (file: string): string => relative(repository, file).replaceAll(sep, '/')
  const paths = run(
    repository,
    process.execPath,
    tsc,
    '-p',
    'tsconfig.build.json',
    '--listFilesOnly',
  )
    .trim()
    .split(/\r?\n/)
    .map(fromRoot)
    .filter((path) => !/^\.\.|node_modules\/|^adapters\/\w+\/driver\//.test(path))
  const read = (path: string): string =>
    readFileSync(join(repository, path), 'utf8').replace(PUBLIC_IMPORT, (whole, start, name) => {
      const source = sources.get(name)
      return source
        ? `${start}./${posix.relative(posix.dirname(toReleasedPath(path)), fromRoot(source))}`
        : whole
    })
  return Object.fromEntries([...paths, EXPORTS].map((path) => [toReleasedPath(path), read(path)]))
}

/**
 * Unpacks a release, with today's installed packages and with `source` in place of its own. Its
 * tests, docs, drivers and configs stay as they were.
 */
export function stage(release: string, source: Files): string {
  const root = scratchDirectory()
  run(root, 'tar', '-xf', release)
  const replaced = Object.keys(source).flatMap((path) => /^.*?\/src\//.exec(path) ?? [])
  for (const path of new Set(replaced)) rmSync(join(root, path), { recursive: true, force: true })
  writeFiles(root, source)
  for (const manifest of globSync('**/package.json', { cwd: root })) {
    const modules = join(dirname(manifest), 'node_modules')
    const installed = join(repository, toTodaysPath(modules.replaceAll(sep, '/')))
    if (existsSync(installed)) symlinkSync(installed, join(root, modules), 'junction')
  }
  return root
}
