import { Component, signal } from '@angular/core'
import { createStoreContext } from 'keelstate/angular'
import { addTodo, filters, type TodoState, type TodoStore } from '../../todos.ts'

export const TodoContext = createStoreContext<TodoState, TodoStore>()

@Component({
  selector: 'app-todos',
  template: `
    <form (submit)="submit($event, field)">
      <input #field aria-label="New todo" placeholder="Add from Angular" />
      <button>Add</button>
    </form>
    <p role="alert">{{ error() }}</p>
    <ul>
      @for (todo of todos(); track todo.id) {
        <li [class.done]="todo.done">
          <label>
            <input
              type="checkbox"
              [checked]="todo.done"
              (change)="store.dispatch({ type: 'toggle', id: todo.id })"
            />
            {{ todo.title }}
          </label>
          <button
            [attr.aria-label]="'Remove ' + todo.title"
            (click)="store.dispatch({ type: 'remove', id: todo.id })"
          >
            ×
          </button>
        </li>
      }
    </ul>
    <footer>
      <span>{{ remaining() }} left</span>
      @for (name of filters; track name) {
        <button
          [attr.aria-pressed]="name === filter()"
          (click)="store.dispatch({ type: 'filter', filter: name })"
        >
          {{ name }}
        </button>
      }
    </footer>
  `,
})
export class Todos {
  protected readonly store = TodoContext.injectInstance()
  protected readonly todos = TodoContext.injectSelector((state) => state.getVisible()).state
  protected readonly remaining = TodoContext.injectSelector((state) => state.getRemaining()).state
  protected readonly filter = TodoContext.injectSelector((state) => state.filter).state
  protected readonly filters = filters
  protected readonly error = signal('')

  protected submit(event: Event, field: HTMLInputElement) {
    event.preventDefault()
    this.error.set(addTodo(this.store, field.value))
    if (!this.error()) field.value = ''
  }
}
