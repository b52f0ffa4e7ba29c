// Only a build knows for certain what a driver needs. A project with no Vite cannot have one, so
// there the import statements are read, and the first message can still name everything.
import { readFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { findPeer } from './peers.ts'
import { packageOf } from './resolution.ts'
import { compilerFor } from './shipped.ts'
import { isFile, type Target } from './targets.ts'
import { isSolid1 } from './versions.ts'

const COMMENT = /^\s*(\/\*.*?\*\/|\/\/[^\n]*)/gms
const IMPORT =
  /(?:(?:^|;)\s*(?:import|export)\b(?!\s+type\b)[\w\s{},*$]*?\bfrom|(?:^|;)\s*import|\bimport\s*\()\s*['"]([^'"]+)['"]/gm
const ENDINGS = ['', '.ts', '.tsx', '.js', '.jsx', '/index.ts', '/index.js']

/** The packages that a driver and its own modules import, and that are not installed. */
export function findMissingImports(target: Target): string[] {
  const compiler = compilerFor(target)
  const missing = new Set(compiler && !findPeer(compiler) ? [compiler] : [])
  const files = new Set([target.file])
  for (const file of files) {
    for (const [, specifier] of readFileSync(file, 'utf8').replace(COMMENT, '').matchAll(IMPORT)) {
      const local = findLocal(specifier!, file)
      if (local) files.add(local)
      const name = packageOf(specifier!)
      if (name && name !== 'keelstate' && !findPeer(name, dirname(file))) missing.add(name)
    }
  }
  if (target.framework === 'solid' && isSolid1()) missing.delete('@solidjs/web')
  return [...missing].sort()
}

function findLocal(specifier: string, importer: string): string | undefined {
  if (!specifier.startsWith('.')) return undefined
  const path = resolve(dirname(importer), specifier)
  // TypeScript's way to import `probe.ts` is `probe.js`.
  return [path, path.replace(/\.jsx?$/, '')]
    .flatMap((stem) => ENDINGS.map((ending) => stem + ending))
    .find(isFile)
}
