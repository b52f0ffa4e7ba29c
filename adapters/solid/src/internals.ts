/**
 * Solid 1 has no public way to ask whether it is hydrating or on a server, but at any other time it
 * starts its unique ids with `cl-`. Without that, a view shows the server state until it has mounted.
 */
export function isSharedWithServer(id: string | undefined): boolean {
  return !id?.startsWith('cl-')
}
