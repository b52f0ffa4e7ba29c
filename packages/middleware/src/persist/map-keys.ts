/** V8 hashes a string of more than 16,383 characters by its length alone. */
const PIECE = 16_000

type Tree = Map<string, Tree>

/**
 * Gives what to look a value up by in a Map: the value itself, or a stand-in for a long string,
 * which the Map would compare with every other of its length.
 */
export function createMapKeys(): (value: unknown) => unknown {
  const root: Tree = new Map()
  /** By length. A string that many rows share is thus read once. */
  const latest = new Map<number, { text: string; node: Tree }>()
  return (value) => {
    if (typeof value !== 'string' || value.length < PIECE) return value
    const known = latest.get(value.length)
    if (known?.text === value) return known.node
    let node = root
    for (let at = 0; at < value.length; at += PIECE) {
      const piece = value.slice(at, at + PIECE)
      if (!node.has(piece)) node.set(piece, new Map())
      node = node.get(piece)!
    }
    latest.set(value.length, { text: value, node })
    return node
  }
}
