/** Web Locks for tabs that can crash: when `died` resolves, all that they hold is given up. */
export function createLocks(died = new Promise(() => {})) {
  const queues = new Map<string, Promise<unknown>[]>()
  return {
    request(name: string, work: () => unknown) {
      const queue = queues.get(name) ?? []
      const held = Promise.all(queue)
        .then(() => Promise.race([work(), died]))
        .then(() => queue.shift() && undefined)
      queues.set(name, queue)
      queue.push(held)
      return held
    },
    query: async () => ({
      pending: [...queues].flatMap(([name, queue]) => queue.slice(1).map(() => ({ name }))),
    }),
  }
}
