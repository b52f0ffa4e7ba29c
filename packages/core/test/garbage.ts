/** Forces collection, and says which of the referents are still alive. */
export async function survivors(references: WeakRef<object>[]) {
  for (let round = 0; round < 3; round++) {
    // A WeakRef keeps its target until the task that touched it has ended.
    await new Promise((resolve) => setTimeout(resolve))
    globalThis.gc!()
  }
  return references.filter((reference) => reference.deref())
}
