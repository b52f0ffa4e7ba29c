import { perRequest, Store } from 'keelstate'

export const getProducts = perRequest('products', () => new Store<string[]>([]))

/** Stands for a database. */
export async function loadProducts(): Promise<string[]> {
  await new Promise((resolve) => setTimeout(resolve))
  return ['rope', 'sail']
}
