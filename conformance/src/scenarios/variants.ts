import { NotApplicable } from '../applicability.ts'
import type { Adapter } from '../harness/adapter.ts'
import { Mismatch, show } from '../harness/expect.ts'
import type { Marks } from '../harness/marks.ts'
import type { Group, Handoff, Scenario } from '../scenario.ts'

type Halves = Pick<Scenario, 'onServer' | 'onPage'>

function describe({ way, isStrict, isCrowded }: Marks): string {
  return [way, isStrict && 'strict mode', isCrowded && 'a second view']
    .filter(Boolean)
    .join(' and ')
}

/** Calls `run` for each variant and each scenario that the driver can run, and names both if it fails. */
async function forEach(
  adapter: Adapter,
  variants: Marks[],
  scenarios: Scenario[],
  run: (scenario: Scenario, marks: Marks, name: string) => Promise<void>,
): Promise<void> {
  for (const marks of variants) {
    for (const scenario of scenarios) {
      if (!(scenario.needs ?? []).every((need) => adapter.has(need))) continue
      const name = `rule ${scenario.id} with ${describe(marks)}`
      try {
        await run(scenario, marks, name)
        const { first } = adapter.problems
        if (first !== undefined) throw new Mismatch('warnings and errors', 'none', first)
      } catch (error) {
        if (error instanceof NotApplicable) continue
        const { message, expected, actual } =
          error instanceof Mismatch ? error : new Mismatch('the scenario', 'no error', show(error))
        throw new Mismatch(`${message}, in ${name}`, expected, actual, error)
      }
    }
  }
}

/** The halves of a scenario that runs others again, with every view marked. */
function replay(scenarios: Scenario[], variantsOf: (adapter: Adapter) => Marks[]): Halves {
  const onPage: Scenario['onPage'] = (outer, handoff) =>
    forEach(outer, variantsOf(outer), scenarios, async (scenario, marks, name) => {
      const page = outer.marking(marks)
      try {
        await scenario.onPage?.(page, handoff?.replayed?.[name] as Handoff)
      } finally {
        await page.close()
      }
    })
  if (!scenarios.some(({ onServer }) => onServer)) return { onPage }
  return {
    onPage,
    async onServer(server) {
      const replayed: Handoff['replayed'] = {}
      await forEach(server, variantsOf(server), scenarios, async (scenario, marks, name) => {
        replayed[name] = (await scenario.onServer?.(server.marking(marks))) ?? undefined
      })
      return { html: '', replayed }
    },
  }
}

const strictMode = (): Marks[] => [{ isStrict: true }]
const crowds = ({ ways }: Adapter): Marks[] =>
  [undefined, ...ways].map((way) => ({ way, isCrowded: true }))
const eachWay = ({ ways }: Adapter): Marks[] => ways.map((way) => ({ way }))

/** Rules that run the rules of `others` again, in strict mode or in the adapter's other ways. */
export function variants(others: Scenario[]): Group {
  /** A term is a rule's number or a group's, and `except` holds the rules to leave out. */
  const pick = (terms: string, except: string = ''): Scenario[] =>
    others.filter(
      ({ id }) =>
        terms.split(' ').some((term) => id === term || id.startsWith(`${term}.`)) &&
        !except.split(' ').includes(id),
    )
  return {
    name: 'variants',
    scenarios: [
      {
        id: '27.1',
        rule: 'In strict mode, views follow their stores and release them.',
        cause:
          'A subscription that the simulated unmount ended is not made again, or is made twice.',
        tier: 'advanced',
        needs: ['strictMode'],
        ...replay(
          pick('1.1 1.2 1.3 1.4 1.9 2 3.9 4.1 4.5 4.6 4.8 8.4 8.5 10.2 10.5 10.6'),
          strictMode,
        ),
      },
      {
        id: '27.2',
        rule: "In strict mode, a factory's store is made once, and lives until its provider goes.",
        cause: 'The simulated unmount disposes the store, or the doubled render makes two.',
        tier: 'keelstate',
        needs: ['strictMode', 'createStoreContext', 'children'],
        ...replay(pick('11 19.1 19.6 20.3'), strictMode),
      },
      {
        id: '27.3',
        rule: 'Every other way to read keeps the rules of groups 1 to 5, but for 2.7 and 5.6.',
        cause: 'That way has code of its own, which does less than the main one.',
        tier: 'keelstate',
        needs: ['ways'],
        // Svelte never unsubscribes from any `$store`, its own included, if the first render throws.
        // 5.6 takes as long as a hundred other rules.
        ...replay(pick('1 2 3 4 5', '2.7 5.6'), eachWay),
      },
      {
        id: '27.4',
        rule: 'Every other way to read keeps the rules of groups 6 to 11, and 19.3 and 21.5.',
        cause: 'That way has code of its own, which does less than the main one.',
        tier: 'keelstate',
        needs: ['ways'],
        ...replay(pick('6 7 8 9 10 11 19.3 21.5'), eachWay),
      },
      {
        id: '27.5',
        rule: "Every other way to read keeps spec 2's rules of groups 14 to 16 but for 15.13 and 15.23, and 20.4 and 20.7.",
        cause: 'That way has code of its own, which does less than the main one.',
        tier: 'keelstate',
        needs: ['ways'],
        // `$store` is a copy that must be current in a batch, so it selects at each commit as well.
        ...replay(pick('14 15 16 20.4 20.7', '15.13 15.23'), eachWay),
      },
      {
        id: '27.6',
        rule: 'Every other way to read keeps the rules of 12.1 to 12.5, group 13, 28.1, 28.2 and 28.6.',
        cause: 'That way cannot tell a server render or hydration from an ordinary one.',
        tier: 'keelstate',
        needs: ['ways', 'renderToString', 'hydrate'],
        ...replay(pick('12 13 28.1 28.2 28.6', '12.6 12.7'), eachWay),
      },
      {
        id: '27.7',
        rule: 'Beside a second view of its store, a view keeps the rules on selections and current reads.',
        cause: 'The loop that serves many views does less than the short cut for one.',
        tier: 'keelstate',
        needs: ['selectors'],
        ...replay(
          pick('1.3 1.6 1.8 4 5.1 5.7 5.8 8.4 8.7 14.1 14.3 15.1 15.4 15.5 15.8 15.10 20.4'),
          crowds,
        ),
      },
    ],
  }
}
