// npm run conformance:mutate [-- <part of a path>...] [--all]. See docs/conformance/mutation.md.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { setPriority, tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { parseArgs } from 'node:util'
import { ownPath } from '../src/cli/layout.ts'
import { SHIPPED } from '../src/cli/targets.ts'
import { Lab, type Setup } from './lab.ts'
import { plant, type Mutant } from './mutants.ts'
import { PARTS, publish, readSurvivors, scoreOf, TARGET } from './score.ts'

/** A mutant goes from one to the next until it is killed. */
const SETUPS: Setup[] = [
  ...SHIPPED.map((driver) => ({ driver, member: `adapters/${driver}` })),
  { driver: 'preact', member: 'compat/preact-10' },
  { driver: 'solid', member: 'compat/solid-1' },
]

/** Preact uses core as React does, and Angular as Vue does. */
const CORE_DRIVERS = ['react', 'vue', 'svelte', 'solid']

function isFor({ driver, member }: Setup, { file }: Mutant): boolean {
  // A focus knows no framework, so one driver that runs all of its rules will do.
  if (file.startsWith('packages/core/src/focus/')) return driver === 'vue'
  if (file.startsWith('packages/'))
    return member.startsWith('adapters/') && CORE_DRIVERS.includes(driver)
  return file.startsWith(`adapters/${driver}/`)
}

/** Which rule killed each mutant last time. The next run starts there, and still has to kill it. */
const HUNCHES = ownPath('node_modules/.cache/keelstate/killers.json')

interface Kill {
  setup: number
  rule: string
}

const { values, positionals: filters } = parseArgs({
  options: { all: { type: 'boolean' } },
  allowPositionals: true,
})

const everyMutant: Mutant[] = []
const planted = new Map<string, string>()
for (const part of PARTS) {
  for (const name of readdirSync(ownPath(part)).filter((each) => each.endsWith('.ts'))) {
    planted.set(ownPath(`${part}/${name}`), plant(`${part}/${name}`, everyMutant))
  }
}
const idle = filters.find((filter) => !everyMutant.some(({ file }) => file.includes(filter)))
if (idle)
  throw new Error(`No mutated file has "${idle}" in its path. They are in ${PARTS.join(', ')}.`)
const mutants = everyMutant.filter(
  ({ file }) => filters.length === 0 || filters.some((filter) => file.includes(filter)),
)

const reasons = readSurvivors()
const hunches: Record<string, Kill> = existsSync(HUNCHES)
  ? JSON.parse(readFileSync(HUNCHES, 'utf8'))
  : {}
const killed = new Set<Mutant>()
let isGateBroken = false

async function runSetup(setup: Setup, index: number, directory: string): Promise<void> {
  const waiting = mutants.filter(
    (mutant) =>
      !killed.has(mutant) &&
      (values.all || !reasons.has(mutant.name)) &&
      isFor(setup, mutant) &&
      (values.all || (hunches[mutant.name]?.setup ?? 0) <= index),
  )
  if (waiting.length === 0) return

  const lab = await Lab.open(setup, planted, directory)
  for (const rule of lab.broken) console.log(`${setup.member}: with no mutant, rule ${rule} fails`)
  isGateBroken ||= lab.broken.length > 0
  const before = killed.size
  for (const mutant of waiting) {
    const rule = await lab.findKiller(mutant.id, hunches[mutant.name]?.rule)
    if (rule) killed.add(mutant)
    if (rule) hunches[mutant.name] = { setup: index, rule }
    else delete hunches[mutant.name]
    writeFileSync(HUNCHES, JSON.stringify(hunches))
  }
  await lab.close()
  console.log(`${setup.member}: killed ${killed.size - before} of ${waiting.length}`)
}

setPriority(10)
mkdirSync(dirname(HUNCHES), { recursive: true })
const directory = mkdtempSync(join(tmpdir(), 'keelstate-mutants-'))
process.on('exit', () => rmSync(directory, { recursive: true, force: true }))
for (const [index, setup] of SETUPS.entries()) await runSetup(setup, index, directory)

const unread = mutants.filter((mutant) => !killed.has(mutant) && !reasons.has(mutant.name))
for (const { name, line } of unread) console.log(`survived, line ${line}: ${name}`)
const living = new Set(everyMutant.filter((mutant) => !killed.has(mutant)).map(({ name }) => name))
const outdated = [...reasons.keys()].filter((name) => !living.has(name))
for (const name of outdated) console.log(`listed as a survivor, but killed or gone: ${name}`)

const scores = PARTS.map((part) => scoreOf(part, mutants, killed, reasons)).filter(
  ({ total }) => total > 0,
)
for (const { part, total, kills, percent } of scores)
  console.log(`${part}: ${kills} of ${total}, ${percent}%`)
if (filters.length === 0 && !isGateBroken) publish(scores)
const isBelowTarget =
  filters.length === 0 &&
  scores.some(({ part, percent }) => part.startsWith('adapters/') && percent < TARGET)
if (isGateBroken || isBelowTarget || unread.length + outdated.length > 0) process.exitCode = 1
