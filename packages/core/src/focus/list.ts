/**
 * An item of a doubly linked list, which is known by its first item. Most lists here hold one item,
 * and there is one for every row: a `Set` would weigh more than the rest of the row's focus.
 */
export interface Linked<Item> {
  next: Item | undefined
  /** The first item's is the last. Only an item that is in no list has none. */
  previous: Item | undefined
}

/** Adds `item` at the end, and returns the first item. */
export function append<Item extends Linked<Item>>(first: Item | undefined, item: Item): Item {
  if (!first) return (item.previous = item)
  item.previous = first.previous
  first.previous = first.previous!.next = item
  return first
}

/** Takes `item` out, and returns the first item. */
export function remove<Item extends Linked<Item>>(first: Item, item: Item): Item | undefined {
  const { next, previous } = item
  const follower = next ?? first
  follower.previous = previous
  item.next = item.previous = undefined
  if (item === first) return next
  previous!.next = next
  return first
}
