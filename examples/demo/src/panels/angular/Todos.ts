import { Component, computed, Input, signal } from '@angular/core'
import { byId, focus } from 'keelstate'
import { createStoreContext, connectStore } from 'keelstate/angular'
import { moveByKey, startDragging, startRenaming } from '../../gestures.ts'
import { addTodo, filters, summary, type TodoState, type TodoStore } from '../../todos.ts'

export const TodoContext = createStoreContext<TodoState, TodoStore>()

@Component({
  selector: 'li[todoId]',
  host: { '[class.done]': 'todo()?.done' },
  template: `
    @if (todo(); as todo) {
      <button
        [attr.aria-label]="'Move ' + todo.title"
        (pointerdown)="startDragging($event, id())"
        (keydown)="moveByKey($event, id())"
      ></button>
      <input
        type="checkbox"
        [attr.aria-label]="todo.title"
        [checked]="todo.done"
        (change)="tick(!todo.done)"
      />
      <input
        #field
        aria-label="Title"
        maxlength="80"
        [value]="todo.title"
        (focus)="startRenaming($event)"
        (input)="rename(field.value)"
      />
      @if (minutes() > 0) {
        <small>{{ minutes() }} min</small>
      }
      <button
        [attr.aria-label]="'Remove ' + todo.title"
        (click)="store.dispatch({ type: 'remove', id: id() })"
      >
        ×
      </button>
    }
  `,
})
class Row {
  // With an Angular build step, this is `id = input.required<number>({ alias: 'todoId' })`.
  protected readonly id = signal(0)
  @Input() set todoId(id: number) {
    this.id.set(id)
  }

  protected readonly store = TodoContext.injectInstance()
  private readonly row = computed(() => focus(this.store, 'todos', byId(this.id())))
  protected readonly todo = connectStore(this.row).state
  protected readonly minutes = TodoContext.injectSelector((s) => s.getMinutes(this.id())).state
  protected readonly moveByKey = moveByKey
  protected readonly startDragging = startDragging
  protected readonly startRenaming = startRenaming

  protected tick(done: boolean) {
    this.store.dispatch({ type: 'tick', id: this.id(), done })
  }

  protected rename(title: string) {
    this.store.dispatch({ type: 'rename', id: this.id(), title })
  }
}

@Component({
  selector: 'app-todos',
  imports: [Row],
  template: `
    <form (submit)="submit($event, field)">
      <input #field aria-label="New todo" placeholder="Add from Angular" />
      <button>Add</button>
    </form>
    <p role="alert">{{ error() }}</p>
    <ul>
      @for (id of ids(); track id) {
        <li [todoId]="id"></li>
      }
    </ul>
    <footer>
      <span>{{ status() }}</span>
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
  protected readonly ids = TodoContext.injectSelector((state) => state.getVisibleIds()).state
  protected readonly status = connectStore(summary).state
  protected readonly filter = TodoContext.injectSelector((state) => state.filter).state
  protected readonly filters = filters
  protected readonly error = signal('')

  protected submit(event: Event, field: HTMLInputElement) {
    event.preventDefault()
    this.error.set(addTodo(this.store, field.value))
    if (!this.error()) field.value = ''
  }
}
