import { Component, input } from '@angular/core'
import { FormsModule } from '@angular/forms'
import { form, FormField } from '@angular/forms/signals'
import { connectStore } from 'keelstate/angular'
import { profile, remove, titleOf, todos } from '../state.ts'

@Component({
  selector: 'app-row',
  imports: [FormsModule],
  template: `<p><input [(ngModel)]="title" /><button (click)="remove(id())">Remove</button></p>`,
})
export class Row {
  readonly id = input.required<number>()
  protected readonly title = connectStore(() => titleOf(this.id())).state
  protected readonly remove = remove
}

@Component({
  selector: 'app-root',
  imports: [FormField, Row],
  template: `
    <input [formField]="profileForm.name" />
    @for (id of ids(); track id) {
      <app-row [id]="id" />
    }
  `,
})
export class App {
  protected readonly profileForm = form(connectStore(profile).state)
  protected readonly ids = connectStore(todos, (all) => all.map((todo) => todo.id)).state
}
