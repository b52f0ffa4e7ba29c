import { Store } from 'keelstate'
import { persist } from 'keelstate/middleware'
import { describe, expect, test } from 'vitest'
import { EMPTY, idKinds, shapes, type Board } from '../support/boards.ts'
import { createRandom, NEVER } from '../support/schedule.ts'
import { allText, KEY, memoryStorage, savedIn } from '../support/storage.ts'

const SCHEDULES = Number(process.env.PERSIST_SCHEDULES ?? 25)
/** In these, tabs draw one id in ways that the first seeds miss. A new kind of edit changes them. */
const RARE_SEEDS = [37, 228, 314, 397, 2814, 4126]

/**
 * Three tabs edit one board, and hear of each other only when they save or reload. A card's name is
 * unique, unlike its id, so the model knows which card each edit was meant for.
 */
async function play(shape, drawId, seed: number) {
  const { random, choose } = createRandom(seed)
  const storage = memoryStorage()
  const log: string[] = []
  const meant = new Set<string>()
  const [added, deleted] = [new Set<string>(), new Set<string>()]
  let unique = 0

  const without = (ids: unknown[], id: unknown) => ids.filter((other) => other !== id)
  function place({ columns }: Board, { id, name }) {
    const column = choose([0, 1, 2])
    meant.add(`${name} in ${column}`)
    const rest = columns.map((ids) => without(ids, id))
    return rest.with(column, rest[column].toSpliced(random() * (rest[column].length + 1), 0, id))
  }

  const edits = {
    add(board: Board) {
      const card = { id: drawId(board, ++unique), name: `(${unique})` }
      added.add(card.name)
      return {
        nextId: board.nextId + 1,
        cards: [...board.cards, card],
        columns: place(board, card),
      }
    },
    remove({ cards, columns, starred, openId }: Board, card) {
      deleted.add(card.name)
      return {
        cards: without(cards, card),
        columns: columns.map((ids) => without(ids, card.id)),
        starred: without(starred, card.id),
        openId: openId === card.id ? null : openId,
      }
    },
    move: (board: Board, card) => ({ columns: place(board, card) }),
    reverse: ({ columns }: Board) => ({ columns: columns.map((ids) => ids.toReversed()) }),
    write: ({ cards }: Board, card) => ({
      cards: cards.with(cards.indexOf(card), { ...card, note: `${card.name} ${++unique}` }),
    }),
    star({ starred }: Board, { id, name }) {
      meant.add(`${name} starred`)
      return { starred: starred.includes(id) ? without(starred, id) : [...starred, id] }
    },
    open(_: Board, { id, name }) {
      meant.add(`${name} open`)
      return { openId: id }
    },
    theme: () => ({ theme: ++unique }),
  }

  function faultsOf({ nextId, cards, columns, starred, openId }: Board): string[] {
    const names = new Map(cards.map(({ id, name }) => [id, name]))
    const claims = [
      ...columns.flatMap((ids, column) => ids.map((id) => `${names.get(id)} in ${column}`)),
      // A star outlasts its card, as a number in any list would.
      ...starred.filter((id) => names.has(id)).map((id) => `${names.get(id)} starred`),
      ...(openId === null ? [] : [`${names.get(openId)} open`]),
    ]
    return [
      ...claims.filter((claim) => !meant.has(claim)),
      names.size < cards.length && 'two cards have one id',
      cards.some(({ id }) => columns.flat().filter((other) => other === id).length !== 1) &&
        'a card is not in one column',
      cards.some(({ name, note }) => note && !note.startsWith(name)) && "a card has another's note",
      [0, 1, 2, 3, 4].some((ahead) => names.has(drawId({ nextId: nextId + ahead }, -1))) &&
        'the counter is behind the cards',
    ].filter(Boolean)
  }

  /** Two tabs that each bring a deleted card back look like two that put a product in two lists. */
  const isRevivedTwice = ({ cards }: Board) =>
    [...deleted].some((name) => cards.filter((card) => card.name === name).length > 1)

  const tabs = [0, 1, 2].map(() =>
    new Store(shape.from(EMPTY)).with(
      persist({
        key: KEY,
        storage,
        wait: choose([0, NEVER]),
        onError: ({ kind }) => log.push(kind),
      }),
    ),
  )
  for (let step = 0; step < 30; step++) {
    const tab = choose(tabs)
    const board: Board = shape.to(tab.getState())
    const card = choose(board.cards)
    const deed = card ? choose([...Object.keys(edits), 'move', 'flush', 'flush', 'reload']) : 'add'
    if (deed in edits) tab.setState(shape.from({ ...board, ...edits[deed](board, card) }))
    else await tab.persist[deed]()
    const now = shape.to(tab.getState())
    log.push(`${tabs.indexOf(tab)} ${deed} ${card?.name}: ${JSON.stringify(now)}`)
    if (isRevivedTwice(now)) return
    expect(faultsOf(now), `seed ${seed}\n${log.join('\n')}\n`).toEqual([])
  }
  for (const tab of tabs) await tab.persist.flush()
  for (const tab of tabs) await tab.persist.reload()
  const saved = shape.to(savedIn(storage))
  const story = `seed ${seed}\n${log.join('\n')}\n`
  if (isRevivedTwice(saved)) return
  expect(faultsOf(saved), story).toEqual([])
  for (const tab of tabs) expect(shape.to(tab.getState()), story).toEqual(saved)
  const lost = [...added].filter((name) => !deleted.has(name) && !allText(storage).includes(name))
  // After ten copies, the oldest are dropped.
  if (!storage.items.has(`${KEY}.kept.10`)) expect(lost, story).toEqual([])
  expect(storage.items.has(`${KEY}.kept`), story).toBe(log.includes('conflict'))
  for (const tab of tabs) tab.dispose()
}

describe.each(Object.entries(shapes))('a board stored as %s', (_, shape) => {
  test.each(Object.entries(idKinds))('holds only what some tab meant, with %s', async (_, draw) => {
    for (let seed = 0; seed < SCHEDULES; seed++) await play(shape, draw, seed)
    for (const seed of RARE_SEEDS) await play(shape, draw, seed)
  })
})
