import { execFile } from 'node:child_process'
import { existsSync, globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { Report } from 'keelstate/conformance'
import { scratchDirectory, writeFiles } from '../tooling/outside-project.ts'
import { EXPORTS, stage, type Files } from './stage.ts'
import type { Outcome } from './verdict.ts'

export interface Subject {
  /** The path of the release's archive. */
  release: string
  source: Files
  spec: number
  /** Runs only a few of the checks that concern React. */
  isSample: boolean
}

/** A slow machine must not look like a break. */
const TIMEOUT = '60000'

/** By path, as an app's own. By name they would be held to today's rules for the shipped ones. */
const DRIVERS = ['react', 'preact', 'vue', 'svelte', 'angular', 'solid'].map(
  (name) => `adapters/${name}/driver/index.ts`,
)
/** The first release has no `--spec`. */
const driversAt = (spec: number): string[] => (spec > 1 ? [...DRIVERS, `--spec=${spec}`] : DRIVERS)
const SAMPLE_RULE = [DRIVERS[0]!, '--filter=1.1']
const SAMPLE_TESTS = ['--project=react', '--project=types', 'test/bind', 'react/test/types']

/** These test private modules, or that no rule and no export was added. */
const NOT_PUBLIC = ['report', 'broken', 'exports'].map((name) => `**/test/${name}.test.ts`)

/** The unit and type tests, and those of the conformance command. */
async function tests({ release, source, isSample }: Subject): Promise<Outcome[]> {
  const root = stage(release, source)
  const output = await runNode(root, [
    'node_modules/vitest/vitest.mjs',
    'run',
    `--testTimeout=${TIMEOUT}`,
    `--reporter=${join(import.meta.dirname, 'reporter.ts')}`,
    ...NOT_PUBLIC.map((glob) => `--exclude=${glob}`),
    ...(isSample ? SAMPLE_TESTS : []),
  ])
  return readResult(join(root, 'outcomes.json'), output) as Outcome[]
}

/** The released scenarios and drivers, on today's adapters. */
function suite({ release, source, spec, isSample }: Subject): Promise<Outcome[]> {
  const rest = Object.entries(source).filter(([path]) => !path.startsWith('conformance/'))
  return runGate(stage(release, Object.fromEntries(rest)), isSample ? SAMPLE_RULE : driversAt(spec))
}

/** The released drivers under today's command, which must still pass them. */
async function verdicts({ release, source, spec, isSample }: Subject): Promise<Outcome[]> {
  const root = stage(release, source)
  if (isSample) return runGate(root, SAMPLE_RULE)
  // The guide's adapter stands for other people's. It goes where its framework is installed.
  const guide = readFileSync(join(root, 'docs/guides/writing-an-adapter.md'), 'utf8')
  const blocks = guide.matchAll(/^```ts\n\/\/ (\S+\.ts)\n(.*?)^```$/gms)
  const files = Object.fromEntries([...blocks].map(([, name, code]) => [name!, code!]))
  writeFiles(join(root, 'scripts/docs-check/guide'), files)
  return [
    ...(await runGate(root, driversAt(spec))),
    ...(await runGate(root, ['scripts/docs-check/guide/driver.ts', '--tier=advanced'])),
  ]
}

/** The samples of the docs, against the declarations that today's source gives. */
async function docs({ release, source, isSample }: Subject): Promise<Outcome[]> {
  const pages = isSample ? ['README.md'] : ['README.md', 'docs/**/*.md']
  const output = await runNode(stage(release, source), ['scripts/docs-check/main.ts', ...pages])
  const samples = Number(/^\d+ pages, (\d+) samples/m.exec(output)?.[1])
  if (!samples) throw new Error(`The samples could not be checked:\n${output}`)
  const problems = [...output.matchAll(/^(\S+\.md:\d+): (.*(?:\n .*)*)/gm)]
  const failures = problems.map(([, name, failure]) => ({ name: name!, failure: failure! }))
  const passes = Array.from({ length: samples - failures.length }, () => ({ name: 'a sample' }))
  return [...passes, ...failures]
}

/** Each released name is still on the list of exports, which today's tests hold to the source. */
async function exports({ release, source }: Subject): Promise<Outcome[]> {
  const promised = listExports(source[EXPORTS]!)
  return listExports(readFileSync(join(stage(release, {}), EXPORTS), 'utf8')).map((name) =>
    promised.includes(name) ? { name } : { name, failure: 'It is no longer exported.' },
  )
}

export const parts: Record<string, (subject: Subject) => Promise<Outcome[]>> = {
  tests,
  verdicts,
  suite,
  docs,
  exports,
}

function listExports(list: string): string[] {
  return list.split(/\n(?=\S)/).flatMap((section) => {
    const [entry, ...names] = section.trim().split(/\s*\n\s*/)
    return names.map((name) => `${entry} ${name}`)
  })
}

async function runGate(root: string, parameters: string[]): Promise<Outcome[]> {
  const [sourceNames] = globSync('{tooling,conformance/scripts}/source-names.ts', { cwd: root })
  const file = join(scratchDirectory(), 'report.json')
  const output = await runNode(root, [
    `--import=${pathToFileURL(join(root, sourceNames!)).href}`,
    'conformance/src/cli/bin.ts',
    `--timeout=${TIMEOUT}`,
    '--format=json',
    `--output=${file}`,
    ...parameters,
  ])
  return (readResult(file, output) as Report).drivers.flatMap(({ name, passed, results }) => {
    const outcomes = results.map(({ id, status, ...details }): Outcome => {
      const isAtFault = !passed && (status === 'fail' || status === 'unsupported')
      return {
        name: `${name} ${id}`,
        ...(isAtFault && { failure: JSON.stringify(details, null, 2) }),
      }
    })
    const isExplained = passed || outcomes.some(({ failure }) => failure)
    return isExplained ? outcomes : [{ name, failure: output }]
  })
}

/** Returns what Node printed, whatever its exit code: failures are read from its results. */
function runNode(cwd: string, parameters: string[]): Promise<string> {
  return new Promise((resolve) => {
    execFile(process.execPath, parameters, { cwd, maxBuffer: Infinity }, (_, stdout, stderr) =>
      resolve(stdout + stderr),
    )
  })
}

function readResult(file: string, output: string): unknown {
  if (!existsSync(file)) throw new Error(`The run ended with no results:\n${output}`)
  return JSON.parse(readFileSync(file, 'utf8'))
}
