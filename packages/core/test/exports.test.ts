import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

const fromRoot = (path) => new URL(`../../../${path}`, import.meta.url)
const manifest = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8'))

/** Reads the names off the entry's source, which shows its types too and needs no framework. */
function exportsOf(entry) {
  const file = manifest.exports[entry].default.replace(/^\.\/dist\/(.*)\.js$/, '$1.ts')
  const source = readFileSync(fromRoot(file), 'utf8')
  const statements = [
    ...source.matchAll(/^export (?:(type )?\{(.*?)\}|(default)|const (\w+)|.)/gms),
  ]
  return statements
    .flatMap(([statement, type = '', list, isDefault, constant]) => {
      if (isDefault ?? constant) return isDefault ?? constant
      if (!list) throw new Error(`${file}: this test cannot read "${statement}..."`)
      return list.split(',').flatMap((name) => (name.trim() ? type + name.trim() : []))
    })
    .sort((first, second) => (first < second ? -1 : 1))
}

// Every name here is a promise to users. Adding one is a decision; removing one is a breaking change.
test('each entry exports exactly what it has promised', () => {
  const entries = Object.keys(manifest.exports).filter((entry) => entry !== './package.json')
  const lines = entries.flatMap((entry) => [
    entry.replace('.', manifest.name),
    ...exportsOf(entry).map((name) => `  ${name}`),
  ])
  const promised = readFileSync(new URL('exports.txt', import.meta.url), 'utf8')
  expect(lines).toEqual(promised.trimEnd().split('\n'))
  expect(Object.keys(manifest.bin)).toEqual(['keelstate-conformance'])
})
