import { join } from 'node:path'
import { readManifest, repository } from './outside-project.ts'

/** The source file behind each of the package's public names, as package.json exports them. */
export const sources: Map<string, string> = new Map(
  Object.entries(readManifest(repository).exports).flatMap(([path, target]) =>
    typeof target === 'string'
      ? []
      : [
          [
            `keelstate${path.slice(1)}`,
            join(repository, target.default.replace(/^\.\/dist\/(.*)\.js$/, '$1.ts')),
          ],
        ],
  ),
)

/** For Vite. Everything imports the package by its public names, which here mean the source. */
export const alias: { find: RegExp; replacement: string }[] = [...sources].map(([name, file]) => ({
  find: new RegExp(`^${name}$`),
  replacement: file,
}))
