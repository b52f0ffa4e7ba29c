import { byId, focus, Store } from 'keelstate'

export const store = new Store({
  profile: { name: '' },
  todos: [
    { id: 1, title: 'Buy rope' },
    { id: 2, title: 'Mend sail' },
  ],
})

export const profile = focus(store, 'profile')
export const todos = focus(store, 'todos')
export const titleOf = (id: number) => focus(todos, byId(id), 'title')
export const remove = (id: number) => todos.setState((all) => all.filter((todo) => todo.id !== id))
