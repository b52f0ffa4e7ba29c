/** Makes each call wait until the one before has ended. */
export function oneAtATime<Args extends unknown[], Value>(
  work: (...args: Args) => Promise<Value>,
): (...args: Args) => Promise<Value> {
  let last: Promise<unknown> = Promise.resolve()
  return (...args) => {
    const result = last.then(() => work(...args))
    last = result.catch(() => {})
    return result
  }
}

/** Maps the items, with at most `limit` of them under way. The results keep the items' order. */
export async function mapInLanes<Item, Value>(
  items: Item[],
  limit: number,
  work: (item: Item, index: number) => Promise<Value>,
): Promise<Value[]> {
  const results: Value[] = []
  const waiting = items.entries()
  const runLane = async (): Promise<void> => {
    for (const [index, item] of waiting) results[index] = await work(item, index)
  }
  await Promise.all(Array.from({ length: limit }, runLane))
  return results
}
