// npm run conformance:mutate [-- <part of a path>...] [--all] [--rule <term>]... [--last <term>].... See docs/conformance/mutation.md.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { getPriority, setPriority, tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { parseArgs } from 'node:util'
import { ownPath } from '../src/cli/layout.ts'
import type { Scenario } from '../src/scenario.ts'
import { matchScenarios, selectScenarios } from '../src/select.ts'
import { Lab } from './lab.ts'
import { plant, type Mutant } from './mutants.ts'
import { PARTS, publish, readSurvivors, scoreOf, TARGET } from './score.ts'
import { SETUPS, type Setup } from './setups.ts'

/** What killed each mutant last time, and what failed each rule. The next run starts there. */
const HUNCHES = ownPath('node_modules/.cache/keelstate/killers.json')

interface Hunch {
  setup: string
  rule?: string | undefined
  mutant?: string | undefined
}

const { values, positionals: filters } = parseArgs({
  options: {
    all: { type: 'boolean' },
    rule: { type: 'string', multiple: true },
    last: { type: 'string', multiple: true },
  },
  allowPositionals: true,
})
const doubted = matchScenarios(values.last ?? [], '--last').map(({ id }) => id)
const rules = selectScenarios(values.rule ?? [])
const isWhole = (part: string): boolean =>
  filters.length === 0 || filters.some((filter) => part.includes(filter))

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
const hunches: Record<string, Hunch> = existsSync(HUNCHES)
  ? JSON.parse(readFileSync(HUNCHES, 'utf8'))
  : {}
const labs = new Map<Setup, Lab>()

function complain(text: string): void {
  console.log(text)
  process.exitCode = 1
}

async function labOf(setup: Setup): Promise<Lab> {
  if (labs.has(setup)) return labs.get(setup)!
  const lab = await Lab.open(setup, planted, rules, directory)
  labs.set(setup, lab)
  for (const rule of lab.broken) complain(`${setup.name}: with no mutant, rule ${rule} fails`)
  return lab
}

/** Asks each setup in turn, beginning with the one that had the answer last time. */
async function search(
  key: string,
  setups: Setup[],
  ask: (lab: Lab, hunch: Hunch | undefined) => Promise<Omit<Hunch, 'setup'>>,
): Promise<Hunch | undefined> {
  const hunch = hunches[key]
  for (const setup of new Set([...setups.filter(({ name }) => name === hunch?.setup), ...setups])) {
    const answer = await ask(await labOf(setup), hunch)
    if (!answer.rule && !answer.mutant) continue
    hunches[key] = { setup: setup.name, ...answer }
    writeFileSync(HUNCHES, JSON.stringify(hunches))
    return hunches[key]
  }
  return undefined
}

function findKiller({ id, name, file }: Mutant): Promise<Hunch | undefined> {
  const setups = SETUPS.filter(({ files }) => files.test(file))
  return search(name, setups, async (lab, hunch) => ({
    rule: await lab.findKiller(id, hunch?.rule, doubted),
  }))
}

function findWitness({ id }: Scenario): Promise<Hunch | undefined> {
  return search(id, SETUPS, async (lab, hunch) => {
    const last = everyMutant.find(({ name }) => name === hunch?.mutant)
    return { mutant: everyMutant[(await lab.findWitness(id, last?.id)) ?? -1]?.name }
  })
}

// Each lab's two processes are ended on exit.
process.setMaxListeners(2 * SETUPS.length + 1)
setPriority(Math.max(getPriority(), 10))
mkdirSync(dirname(HUNCHES), { recursive: true })
const directory = mkdtempSync(join(tmpdir(), 'keelstate-mutants-'))
process.on('exit', () => rmSync(directory, { recursive: true, force: true }))

const killed = new Set<Mutant>()
for (const mutant of mutants) {
  const { name, line } = mutant
  const isListed = reasons.has(name)
  if (!values.all && isListed !== !!values.rule) continue
  const kill = await findKiller(mutant)
  if (kill) killed.add(mutant)
  if (kill && doubted.includes(kill.rule!)) console.log(`${kill.rule} was needed for: ${name}`)
  if (kill && isListed) complain(`listed, but killed by ${kill.rule} in ${kill.setup}: ${name}`)
  if (!kill && !isListed) complain(`survived, line ${line}: ${name}`)
}
for (const name of reasons.keys()) {
  if (!everyMutant.some((mutant) => mutant.name === name)) complain(`listed, but gone: ${name}`)
}
// A test shows the same of the first specification's rules, with broken adapters.
for (const rule of filters.length === 0 ? rules.filter(({ since }) => since) : []) {
  if (!(await findWitness(rule))) complain(`no mutant fails rule ${rule.id}`)
}
for (const lab of labs.values()) await lab.close()

const scores = PARTS.map((part) => scoreOf(part, mutants, killed, reasons))
for (const { part, total, kills, percent } of values.rule ? [] : scores) {
  if (total > 0) console.log(`${part}: ${kills} of ${total}, ${percent}%`)
  if (isWhole(part) && part.startsWith('adapters/') && percent < TARGET)
    complain(`  below ${TARGET}%`)
}
const isSound = !values.rule && [...labs.values()].every(({ broken }) => broken.length === 0)
if (isSound) publish(scores.filter(({ part }) => isWhole(part)))
