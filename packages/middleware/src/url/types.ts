/**
 * Turns one field's value into the text of its parameter, and back.
 *
 * @example
 * const day: UrlCodec<Date> = { parse: (text) => new Date(text), format: (date) => date.toISOString() }
 */
export interface UrlCodec<Value> {
  /** For bad text, it may throw or return `undefined`. The field then has its default. */
  parse: (text: string) => Value | undefined
  format: (value: Value) => string
}

/**
 * What `syncUrl` needs of a router, which then takes the place of the History API.
 *
 * @example
 * const router: UrlRouter = {
 *   read: () => history.location.search,
 *   write: (search, { push }) => history[push ? 'push' : 'replace']({ search }),
 *   subscribe: (listener) => history.listen(listener),
 * }
 */
export interface UrlRouter {
  /** The present query, such as `?q=rope`. */
  read(): string
  /**
   * Goes to `search`, which is the whole query or `''`. The next write waits for a promise that it
   * returns. While another navigation is under way it can return `false`, to be asked again later.
   */
  write(search: string, options: { push: boolean }): unknown
  /** Calls `listener` after each navigation, until the returned function is called. */
  subscribe(listener: () => void): () => void
}

/**
 * The options of `syncUrl`. `Data` is the state without its getters.
 *
 * @example
 * const options: UrlOptions<{ q: string; page: number }> = { push: ['page'] }
 */
export interface UrlOptions<Data> {
  /** The top-level fields that are in the address. The default is all of them. */
  fields?: readonly (keyof Data & string)[] | undefined
  /** A change to one of these fields adds a history entry. Any other replaces the present one. */
  push?: readonly (keyof Data & string)[] | undefined
  /** Is needed for a field whose default is no string, number, boolean or list of strings. */
  codecs?:
    | { [Field in keyof Data]?: UrlCodec<Exclude<Data[Field], undefined>> | undefined }
    | undefined
  router?: UrlRouter | undefined
}

/**
 * What `syncUrl` adds to a store, as `store.url`.
 *
 * @example
 * filters.url.load(request.url)
 * const href = `/products${filters.url.search()}`
 */
export interface UrlControls {
  /** Sets the fields from an address, which may be whole or start at its path or its `?`. */
  load: (href: string | URL) => void
  /** The query for the present state, such as `?q=rope&page=2`. It is `''` for the defaults. */
  search: () => string
}
