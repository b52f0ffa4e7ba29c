import { logErrors } from '../shared/log-errors.ts'
import { historyApi, watchHistory } from './history-api.ts'
import { flush, members, schedule, type Member } from './queue.ts'
import { normalize, pickParams } from './search.ts'
import type { UrlRouter } from './types.ts'

/** A store's two-way link with the page's address. */
export interface Connection {
  /** Has the address take these parameters, in its turn. */
  send: (search: string, push: boolean) => void
  /** Notices a navigation that no event has told of. It is cheap enough to call for every write. */
  catchUp: () => void
  /** Writes what is waiting, and stops listening. */
  close: () => void
}

interface Client {
  /** The user has gone elsewhere, and what is waiting is about to be dropped. */
  onLeave: () => void
  /** The store should have the values of this query. */
  onAddress: (search: string) => void
}

/** Tells the queue's own writes from navigations, which win over whatever is waiting. */
export function connect(
  names: string[],
  router: UrlRouter | undefined,
  { onLeave, onAddress }: Client,
): Connection {
  const { location } = window
  const member: Member = { router: router ?? historyApi, names, trail: [], look }
  let seen: { href?: string; path?: string; params?: string } = {}

  /** `isNavigation` is true if a router or the browser has told of one, which may be the queue's. */
  function look(isNavigation?: boolean): void {
    if (!members.has(member)) return
    const search = member.router.read()
    const position = member.trail.lastIndexOf(normalize(search))
    const last = seen
    seen = { href: location.href, path: pathOf(location), params: pickParams(search, names) }
    const isNews = seen.params !== last.params
    const hasLeft = seen.path !== last.path || (position < 0 && (isNavigation || isNews))
    if (hasLeft) {
      onLeave()
      member.change = member.blocker = undefined
      // A router that has yet to tell of this navigation must not cancel the new page's writes.
      member.trail = isNavigation || !last.href ? [] : [normalize(search)]
      schedule()
    } else if (position > 0) member.trail = member.trail.slice(position)
    // Reading its own write back could change a value that its text does not do justice to.
    const isOwn = seen.params === member.change?.search
    if (member.trail.length < 2 && !member.change?.isWaiting) member.change = undefined
    if (!member.change && !isOwn && (hasLeft || isNews)) onAddress(search)
  }

  const onNavigation = (): void => logErrors(() => look(true))
  const unsubscribe = router
    ? router.subscribe(onNavigation)
    : watchHistory((isTraversal) => {
        if (isTraversal) member.trail = []
        logErrors(() => look(isTraversal))
      })
  members.add(member)

  return {
    send(search, push) {
      const waiting = member.change?.isWaiting && member.change
      member.change = {
        search,
        push: push || (!!waiting && waiting.push),
        isWaiting: true,
        tries: 0,
      }
      // Setting the timer again at each write could put it off for ever.
      if (!waiting) schedule()
    },
    catchUp() {
      if (location.href !== seen.href) look()
    },
    close() {
      if (member.change?.isWaiting) flush(member)
      members.delete(member)
      unsubscribe()
      schedule()
    },
  }
}

/** Names the page. A hash router keeps its path in the hash, as `#/shop?q=rope`. */
function pathOf({ pathname, hash }: Location): string {
  return pathname + (/^#\/[^?#]*/.exec(hash)?.[0] ?? '')
}
