import { defineAction } from 'astro:actions'
import { loadUser } from '../session'

export const server = {
  signIn: defineAction({ handler: async () => ({ user: await loadUser('Ada'), items: [] }) }),
}
