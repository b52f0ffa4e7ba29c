import fc from 'fast-check'
import { Store } from 'keelstate'
import { expect, test } from 'vitest'

/** The rules in their plainest form: copy the list for each round, and repeat while changes come. */
function createModel(state) {
  let subscriptions = []
  let [depth, isChanged] = [0, false]
  const deliver = (errors) => {
    if (depth === 0) {
      depth++
      while (isChanged) {
        isChanged = false
        for (const subscription of subscriptions.filter(({ isDue }) => isDue)) {
          try {
            if (subscriptions.includes(subscription)) subscription.listener()
          } catch (error) {
            errors.push(error)
          }
        }
      }
      depth--
    }
    if (errors.length > 0) throw errors.length > 1 ? new AggregateError(errors) : errors[0]
  }
  return {
    getState: () => state,
    setState(next) {
      if (Object.is(next, state)) return
      state = next
      isChanged = true
      for (const subscription of subscriptions) subscription.isDue = true
      deliver([])
    },
    subscribe(listener) {
      const subscription = { listener, isDue: false }
      subscriptions.push(subscription)
      return () => (subscriptions = subscriptions.filter((other) => other !== subscription))
    },
    batch(work) {
      const errors = []
      depth++
      try {
        work()
      } catch (error) {
        errors.push(error)
      }
      depth--
      deliver(errors)
    },
  }
}

const { step } = fc.letrec((tie) => ({
  steps: fc.array(tie('step'), { maxLength: 4 }),
  step: fc.oneof(
    { maxDepth: 3 },
    fc.record({ type: fc.constant('write'), value: fc.constantFrom(0, 1, 2, NaN) }),
    fc.record({ type: fc.constant('write'), value: fc.integer() }),
    fc.record({ type: fc.constant('unsubscribe'), index: fc.nat(8) }),
    fc.record({ type: fc.constant('throw') }),
    fc.record({ type: fc.constant('batch'), steps: tie('steps') }),
    { weight: 2, arbitrary: fc.record({ type: fc.constant('subscribe'), steps: tie('steps') }) },
  ),
}))

/** Plays a program, whose listeners each play their own steps on their first two calls. */
function trace(store, program) {
  const [log, unsubscribers] = [[], []]
  const describeError = (error) => error.errors?.map(describeError) ?? error.message
  const play = (step) => {
    if (step.type === 'write') store.setState(step.value)
    if (step.type === 'unsubscribe') unsubscribers[step.index]?.()
    if (step.type === 'throw') throw new Error(`error at ${log.length}`)
    if (step.type === 'batch') store.batch(() => step.steps.forEach(play))
    if (step.type !== 'subscribe') return
    const id = unsubscribers.length
    let calls = 0
    unsubscribers.push(
      store.subscribe(() => {
        log.push(['heard', id, store.getState()])
        if (++calls <= 2) step.steps.forEach(play)
      }),
    )
  }
  for (const step of program) {
    try {
      play(step)
    } catch (error) {
      log.push(['threw', describeError(error)])
    }
    log.push(['state', store.getState()])
  }
  return log
}

test('Store behaves like the model under any mix of subscriptions, nested writes, throws and batches', () => {
  const seen = new Set()
  fc.assert(
    fc.property(fc.array(step, { maxLength: 25, size: 'max' }), (program) => {
      const log = trace(new Store(0), program)
      expect(log).toEqual(trace(createModel(0), program))
      for (const [kind, detail] of log) seen.add(Array.isArray(detail) ? 'several errors' : kind)
    }),
    { seed: 1, numRuns: 1500 },
  )
  expect(seen).toEqual(new Set(['heard', 'state', 'threw', 'several errors']))
})
