import { createScope, expectProvider, type Scope } from 'keelstate/adapter'
import type { TestStore } from 'keelstate/conformance'

export type Source = TestStore | (() => TestStore)

export interface Owner {
  parent: Owner | undefined
}

export class Context {
  stores = new WeakMap<Owner, TestStore>()
  scopes = new WeakMap<Owner, Scope>()

  /** Called by each render of a providing component. */
  provide(owner: Owner, source: Source): void {
    if (!this.scopes.has(owner)) this.scopes.set(owner, createScope())
    this.stores.set(owner, this.scopes.get(owner)!.resolve(source))
  }

  close(owner: Owner): void {
    this.scopes.get(owner)?.close()
  }

  find(owner: Owner | undefined): TestStore | undefined {
    return owner && (this.stores.get(owner) ?? this.find(owner.parent))
  }

  read(owner: Owner): TestStore {
    return expectProvider(this.find(owner), 'Provide a store.')
  }
}
