/** A query that has only these parameters: `?a=1&b=2`, or `''` if they have no values. */
export function toSearch(params: [name: string, texts: string[]][]): string {
  const pairs = params.flatMap(([name, texts]) => texts.map((text) => [name, text]))
  return join([String(new URLSearchParams(pairs))])
}

/** The part of `search` that has these names, as `toSearch` would write it. */
export function pickParams(search: string, names: string[]): string {
  const params = new URLSearchParams(search)
  return toSearch(names.map((name) => [name, params.getAll(name)]))
}

/**
 * Puts `replacement` in the place of the parameters that have these names. The others stay as they
 * were written, since `URLSearchParams` would change `flag` to `flag=` and lose a broken escape.
 */
export function replaceParams(search: string, names: string[], replacement: string): string {
  const pairs = search.replace(/^\?/, '').split('&')
  const isReplaced = (pair: string): boolean =>
    names.includes([...new URLSearchParams(`&${pair}`).keys()][0]!)
  const first = pairs.findIndex(isReplaced)
  const others = pairs.filter((pair) => !isReplaced(pair))
  others.splice(first < 0 ? others.length : first, 0, replacement.slice(1))
  return join(others)
}

/** One spelling for a query, however a router has escaped and ordered it. */
export function normalize(search: string): string {
  const params = new URLSearchParams(search)
  params.sort()
  return String(params)
}

function join(pairs: string[]): string {
  const query = pairs.filter(Boolean).join('&')
  return query && `?${query}`
}
