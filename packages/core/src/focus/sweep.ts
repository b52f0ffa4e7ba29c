import { weakly, type Reference } from '../utils/weak.ts'

/** What a sweep needs of a tree, and of its branches. */
interface Tree {
  trunk: Branch
  patience: number
}

interface Branch {
  tree: Tree
  children: Map<unknown, Reference<Branch>> | undefined
  isActive(): boolean
}

/** With no word of collections, as in Hermes, at least this many calls come between two sweeps. */
const MIN_PATIENCE = 1000

let collections: FinalizationRegistry<Reference<Tree>> | undefined

/**
 * Call when a branch may become garbage, which would leave its key behind in its parent. One sweep
 * after the next collection clears all such keys, at less cost than a finalizer for every branch.
 */
export function expectSweep(tree: Tree): void {
  if (tree.patience-- > 0) return
  if (typeof FinalizationRegistry === 'function') {
    collections ??= new FinalizationRegistry(afterCollection)
    collections.register({}, weakly(tree))
    tree.patience = Infinity
  } else {
    tree.patience = MIN_PATIENCE + sweep(tree.trunk)
  }
}

function afterCollection(reference: Reference<Tree>): void {
  const tree = reference.deref()
  if (!tree) return
  tree.patience = 0
  sweep(tree.trunk, expectSweep)
}

/** Returns the number of branches that are left. */
function sweep({ children }: Branch, onInactive?: (tree: Tree) => void): number {
  let count = 1
  children?.forEach((reference, key) => {
    const child = reference.deref()
    if (!child) return children.delete(key)
    if (!child.isActive()) onInactive?.(child.tree)
    count += sweep(child, onInactive)
  })
  return count
}
