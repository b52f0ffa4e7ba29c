import { verdict } from '../checks/verdict.ts'
import { BROWSER_ENTRIES } from '../entries.ts'
import { formatBytes } from '../report/format.ts'
import { findStalePages, publishResults } from '../report/publish.ts'
import { readResults, type SizeResults } from '../report/results.ts'
import { stagePackage } from '../stage.ts'
import { BUDGETS, HEADLINE, labelOf, RIVAL, sourceOf } from './budgets.ts'
import { withEsbuild } from './bundlers.ts'
import { bytesByFeature } from './features.ts'
import { checkTreeShaking } from './tree-shaking.ts'

/** How far a published size may be from today's. Builds of zlib differ by a few bytes. */
const TOLERANCE = 0.01

const options = process.argv.slice(2)
if (options.some((option) => option !== '--publish')) {
  console.error('Usage: npm run size [-- --publish]\n\n  --publish  rewrite the sizes in the docs')
  process.exit(2)
}

const stage = stagePackage()
const measured: SizeResults = {
  imports: {},
  features: bytesByFeature(await withEsbuild(sourceOf(HEADLINE), stage)),
}

for (const { imports, bytes } of BUDGETS) {
  const { gzipped } = await withEsbuild(sourceOf(imports), stage)
  measured.imports[labelOf(imports)] = gzipped
  verdict(gzipped <= bytes, `${formatBytes(gzipped)} of ${formatBytes(bytes)}: ${labelOf(imports)}`)
}
const unbudgeted = Object.keys(BROWSER_ENTRIES).filter(
  (entry) => !BUDGETS.some(({ imports }) => imports[entry] === '*'),
)
verdict(unbudgeted.length === 0, `entries with no budget: ${unbudgeted.join(', ') || 'none'}`)

const rival = await withEsbuild(sourceOf(RIVAL), stage)
measured.imports[labelOf(RIVAL)] = rival.gzipped
console.log(`     ${formatBytes(rival.gzipped)} to compare with: ${labelOf(RIVAL)}`)

await checkTreeShaking(stage)

if (options.includes('--publish')) publishResults('size', measured)
const published = readResults().size.imports
const outdated = Object.entries(measured.imports).flatMap(([label, bytes]) =>
  Math.abs((published[label] ?? 0) - bytes) > Math.max(bytes * TOLERANCE, 10) ? [label] : [],
)
const stale = [...outdated, ...findStalePages()]
verdict(
  stale.length === 0,
  stale.length === 0
    ? 'the docs show these sizes, and the recorded timings'
    : `the docs are out of date (${stale.join('; ')}). Run: npm run size -- --publish`,
)
