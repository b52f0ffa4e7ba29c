import { execFileSync } from 'node:child_process'
import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT: string = fileURLToPath(new URL('../..', import.meta.url))

export interface Stage {
  /** A scratch directory, removed when the process exits. */
  directory: string
  /** The built package inside it. */
  packageDirectory: string
  /** Where a bundler finds the package, the peers and the frameworks. */
  modulePaths: string[]
}

/** Builds the package as it is published, so that what is measured is what users install. */
export function stagePackage(): Stage {
  const directory = mkdtempSync(join(tmpdir(), 'keelstate-bench-'))
  process.on('exit', () => rmSync(directory, { recursive: true, force: true }))
  const packageDirectory = join(directory, 'node_modules/keelstate')
  mkdirSync(packageDirectory, { recursive: true })
  copyFileSync(join(ROOT, 'package.json'), join(packageDirectory, 'package.json'))
  const tsc = join(ROOT, 'node_modules/typescript/bin/tsc')
  const outDir = join(packageDirectory, 'dist')
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json', '--outDir', outDir], {
    cwd: ROOT,
    stdio: 'inherit',
  })
  const modulePaths = [directory, join(ROOT, 'bench'), ROOT].map((at) => join(at, 'node_modules'))
  return { directory, packageDirectory, modulePaths }
}
