import { expect, test } from 'vitest'
import { newTotals, runSchedule } from '../support/schedule.ts'

const count = Number(process.env.PERSIST_SCHEDULES ?? 200)
const first = Number(process.env.PERSIST_SEED ?? 0)

test(
  `in ${count} faulty schedules, flushed edits survive and no text is replaced unless loaded or kept`,
  { timeout: 10_000 + count * 200 },
  async () => {
    expect(count, 'PERSIST_SCHEDULES').toBeGreaterThan(0)
    const totals = newTotals()
    for (let seed = first; seed < first + count; seed++) await runSchedule(seed, totals)
    if (process.env.PERSIST_SCHEDULES) console.log(totals)
    // A run in which nothing went wrong, or nothing went right, would prove nothing.
    if (count >= 100) expect(Math.min(...Object.values(totals))).toBeGreaterThan(count / 10)
  },
)
