// The CommonJS build is for loaders that cannot require an ES module, as Jest cannot. Node and
// bundlers match `module-sync` or `module` first, so that `require` and `import` share one copy.
// Metro matches neither, and gets its one copy through `react-native`.
import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { posix } from 'node:path'
import { build } from 'rolldown'

const DIRECTORY = 'dist/cjs'

/** Converts the built entry points that have a `require` condition. */
export async function buildCommonJs() {
  const { exports, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'))
  const entries = Object.values(exports)
    .filter((target) => target.require)
    .map((target) => [posix.basename(target.require, '.cjs'), target.default])
  const peers = Object.keys(peerDependencies).map((name) => new RegExp(`^${name}(/|$)`))

  await build({
    input: Object.fromEntries(entries),
    platform: 'node',
    external: peers,
    // React's entry point keeps its 'use client'.
    checks: { moduleLevelDirective: false },
    output: {
      dir: DIRECTORY,
      format: 'cjs',
      strict: true,
      esModule: true,
      entryFileNames: '[name].cjs',
      chunkFileNames: 'shared/[name].cjs',
      minifyInternalExports: false,
    },
  })
  // devalue is only published as an ES module, so it is bundled in.
  cpSync('node_modules/devalue/LICENSE', `${DIRECTORY}/LICENSE-devalue`)

  // A copy of the declarations would make a required Store another type than an imported one.
  for (const [name, module] of entries) {
    const lines = [
      '// @ts-ignore -- only the types of this ES module are used',
      `export * from '${posix.relative(DIRECTORY, module)}'`,
    ]
    writeFileSync(`${DIRECTORY}/${name}.d.cts`, `${lines.join('\n')}\n`)
  }
}
