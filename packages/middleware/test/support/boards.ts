/** One kanban board, which each of the shapes stores in its own way. */
export interface Board {
  nextId: number
  theme: number
  cards: { id: unknown; name: string; note?: string }[]
  /** The ids in each of three columns. */
  columns: unknown[][]
  starred: unknown[]
  openId: unknown
}

export const EMPTY: Board = {
  nextId: 1,
  theme: 0,
  cards: [],
  columns: [[], [], []],
  starred: [],
  openId: null,
}

/** `from` gives the state for a board, and `to` the board again, with any fault left in. */
export const shapes = {
  'rows in three lists': {
    from({ cards, columns, ...rest }: Board) {
      const [todo, doing, done] = columns.map((ids) =>
        ids.map((id) => cards.find((card) => card.id === id)),
      )
      return { ...rest, todo, doing, done }
    },
    to: ({ todo, doing, done, ...rest }) => ({
      ...rest,
      cards: [...todo, ...doing, ...done],
      columns: [todo, doing, done].map((cards) => cards.map(({ id }) => id)),
    }),
  },
  'an object and lists of ids': {
    from: ({ cards, columns: [todo, doing, done], ...rest }: Board) => ({
      ...rest,
      byId: Object.fromEntries(cards.map((card) => [card.id, card])),
      lists: { todo, doing, done },
    }),
    to: ({ byId, lists, ...rest }) => ({
      ...rest,
      cards: Object.values(byId),
      columns: [lists.todo, lists.doing, lists.done],
    }),
  },
  'a Map, nested columns and a Set, in a slice': {
    from: ({ theme, nextId, cards, columns, starred, openId }: Board) => ({
      theme,
      openId,
      slice: {
        nextId,
        cards: new Map(cards.map(({ id, ...card }) => [id, card])),
        columns: columns.map((ids, index) => ({ id: `column ${'abc'[index]}`, ids })),
        starred: new Set(starred),
      },
    }),
    to: ({ theme, openId, slice: { nextId, cards, columns, starred } }) => ({
      theme,
      openId,
      nextId,
      cards: [...cards].map(([id, card]) => ({ id, ...card })),
      columns: columns.map(({ ids }) => ids),
      starred: [...starred],
    }),
  },
  'rows, and columns with no id': {
    from: (board: Board) => ({
      ...board,
      columns: board.columns.map((ids, index) => ({ title: 'abc'[index], ids })),
    }),
    to: (state) => ({ ...state, columns: state.columns.map(({ ids }) => ids) }),
  },
}

/** Each is given the board, and a number that no tab has had. */
export const idKinds = {
  'counted numbers': ({ nextId }: Board) => nextId,
  'counted strings': ({ nextId }: Board) => `card-${nextId}`,
  'random numbers': (_: Board, unique: number) => 1000 + unique * 37,
  'random strings': (_: Board, unique: number) => `${unique}f`,
}
