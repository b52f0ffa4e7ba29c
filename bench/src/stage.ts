import { join } from 'node:path'
import {
  installBuild,
  repository,
  scratchDirectory,
} from '../../scripts/tooling/outside-project.ts'

export const ROOT: string = repository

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
  const directory = scratchDirectory()
  const packageDirectory = installBuild(directory)
  const modulePaths = [directory, join(ROOT, 'bench'), ROOT].map((at) => join(at, 'node_modules'))
  return { directory, packageDirectory, modulePaths }
}
