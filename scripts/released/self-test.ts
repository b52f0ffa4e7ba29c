import { deepStrictEqual, match } from 'node:assert'
import { parts } from './parts.ts'
import { EXPORTS, type Files } from './stage.ts'
import { findProblems } from './verdict.ts'

const REACT = 'adapters/react/src/index.ts'

/** The names of the checks that must notice the fault, by part. */
const NOTICED_BY: Record<string, RegExp[]> = {
  tests: [/bind\.test\.tsx > /, /types\.test-d\.ts > /],
  verdicts: [/^react 1\.1$/m],
  suite: [/^react 1\.1$/m],
  docs: [/^README\.md:\d+$/m],
  exports: [/^keelstate\/react useStore$/m],
}

/** Proves that every part can fail, on a source whose React `useStore` takes and gives nothing. */
export async function expectFaultFound(release: string, sound: Files): Promise<void> {
  const source = {
    ...sound,
    'adapters/react/src/sound.ts': sound[REACT]!,
    [REACT]: "export * from './sound.ts'\nexport function useStore(): void {}",
    [EXPORTS]: sound[EXPORTS]!.replaceAll('  useStore\n', ''),
  }
  for (const [name, part] of Object.entries(parts)) {
    const outcomes = await part({ release, source, spec: 1, isSample: true })
    const failed = outcomes.filter(({ failure }) => failure).map((outcome) => outcome.name)
    for (const check of NOTICED_BY[name]!) match(failed.join('\n'), check)
  }

  const problems = findProblems(
    [{ name: 'broken', failure: 'no' }, { name: 'corrected', failure: 'no' }, { name: 'holds' }],
    { corrected: 'It was wrong.', holds: 'It was wrong.' },
  )
  deepStrictEqual(
    problems.map((problem) => problem.split('\n')[0]),
    ['BREAK broken', 'STALE holds'],
  )
  console.log('Every part finds a planted fault.')
}
