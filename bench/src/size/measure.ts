import type { Sizes } from '../report/results.ts'
import type { Stage } from '../stage.ts'
import { BUDGETS, COMPARED, labelOf, sourceOf, type Imports } from './budgets.ts'
import { withEsbuild } from './bundlers.ts'

/** Measures everything that has a budget, and the peers' equivalents. */
export async function measureSizes(stage: Stage): Promise<Sizes> {
  const compared = Object.values(COMPARED).flatMap((each) => Object.values(each) as Imports[])
  const sizes: Sizes = {}
  for (const imports of [...BUDGETS.map((budget) => budget.imports), ...compared]) {
    sizes[labelOf(imports)] ??= (await withEsbuild(sourceOf(imports), stage)).gzipped
  }
  return sizes
}
