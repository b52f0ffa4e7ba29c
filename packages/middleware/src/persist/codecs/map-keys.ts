/** V8 hashes a string of more than 16,383 characters by its length alone. */
const PIECE = 16_000

type Tree = Map<string, Tree>

/** The Map under `key`, which is added if there is none. */
export function mapAt<Key, Inner extends Map<unknown, unknown>>(
  map: Map<Key, Inner>,
  key: Key,
): Inner {
  if (!map.has(key)) map.set(key, new Map() as Inner)
  return map.get(key)!
}

/**
 * Gives what to look a value up by in a Map: the value itself, or a stand-in for a long string,
 * which the Map would compare with every other of its length.
 */
export function createMapKeys(): (value: unknown) => unknown {
  const root: Tree = new Map()
  /** By length. A string that many rows share is thus read once. */
  const latest = new Map<number, [text: string, node: Tree]>()
  return (value) => {
    if (typeof value !== 'string' || value.length < PIECE) return value
    const known = latest.get(value.length)
    if (known?.[0] === value) return known[1]
    let node = root
    for (let at = 0; at < value.length; at += PIECE) node = mapAt(node, value.slice(at, at + PIECE))
    latest.set(value.length, [value, node])
    return node
  }
}
