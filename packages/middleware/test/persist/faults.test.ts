import { describe, expect, test } from 'vitest'
import { newTabTotals, runTabSchedule } from '../support/schedule-tabs.ts'
import { newTotals, runSchedule } from '../support/schedule.ts'
import { plugins } from '../support/storage.ts'

const count = Number(process.env.PERSIST_SCHEDULES ?? 100)
const first = Number(process.env.PERSIST_SEED ?? 0)

describe.each(plugins)(`in ${count} faulty schedules with %s`, (_, plugin) => {
  test.for([
    [
      'flushed edits survive, and no text is replaced unless loaded or kept',
      runSchedule,
      newTotals,
    ],
    [
      'ids are unique, what is saved is valid, and nothing survives a reset or crosses keys',
      runTabSchedule,
      newTabTotals,
    ],
  ])('%s', { timeout: 30_000 + count * 500 }, async ([, run, startTotals]) => {
    expect(count, 'PERSIST_SCHEDULES').toBeGreaterThan(0)
    const totals = startTotals()
    for (let seed = first; seed < first + count; seed++) await run(plugin, seed, totals)
    if (process.env.PERSIST_SCHEDULES) console.log(totals)
    // A run in which nothing went wrong, or nothing went right, would prove nothing.
    if (count >= 100) expect(Math.min(...Object.values(totals))).toBeGreaterThan(count / 10)
  })
})
