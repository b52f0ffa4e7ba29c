import { mkdirSync } from 'node:fs'
import { join, relative } from 'node:path'
import { build } from 'rolldown'
import { RELEASES } from '../../../../scripts/released/release.ts'
import { archive } from '../../../../scripts/released/stage.ts'
import {
  repository,
  run,
  scratchDirectory,
  writeFiles,
} from '../../../../scripts/tooling/outside-project.ts'
import { sources } from '../../../../scripts/tooling/sources.ts'

/** 0.1.0 promised nothing to other copies. */
const FIRST = '34a4116'
const COMMITS = Object.keys(RELEASES)
const ENTRIES = ['adapter', 'plugin', 'middleware', 'server', 'vue']

/** Bundles the source under `root` into a copy of its own: core's exports, and one field per entry. */
async function load(root: string, name: string) {
  const directory = scratchDirectory()
  const entries = ENTRIES.map((entry) => `export * as ${entry} from 'keelstate/${entry}'`)
  writeFiles(directory, { 'entry.js': ["export * from 'keelstate'", ...entries].join('\n') })
  const alias = [...sources].map(([id, file]) => [`${id}$`, join(root, relative(repository, file))])
  // Where it finds the packages that it leaves out.
  const output = join(import.meta.dirname, '../node_modules/.copies')
  mkdirSync(output, { recursive: true })
  await build({
    input: join(directory, 'entry.js'),
    platform: 'node',
    external: ['vue', 'devalue'],
    tsconfig: false,
    resolve: { alias: Object.fromEntries(alias) },
    output: { file: join(output, `${name}.mjs`) },
  })
  return { ...(await import(join(output, `${name}.mjs`))), name }
}

function unpack(commit: string): string {
  const root = scratchDirectory()
  run(root, 'tar', '-xf', archive(commit))
  return root
}

export const today = await load(repository, 'today')

export const releases = await Promise.all(
  COMMITS.slice(0, COMMITS.indexOf(FIRST) + 1).map((commit) => load(unpack(commit), commit)),
)

/** Today's source with each release, either way round, and with a second copy of itself. */
export const pairs = [...releases, await load(repository, 'twin')].flatMap((other) => [
  { maker: other, user: today },
  { maker: today, user: other },
])
