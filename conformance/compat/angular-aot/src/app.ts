import { Component, input, signal, type ApplicationConfig } from '@angular/core'
import { provideClientHydration } from '@angular/platform-browser'
import { provideRouter, RouterOutlet } from '@angular/router'
import { focus, Store } from 'keelstate'
import { connectStore } from 'keelstate/angular'

export const store = new Store({ labels: ['first', 'second'] })

/** Each value that the lazily routed component selected. */
export const selectedLate: string[] = []

@Component({ selector: 'app-row', template: '<p>{{ selected() }}, {{ focused() }}</p>' })
export class Row {
  readonly index = input.required<number>()
  protected readonly selected = connectStore(store, (state) => state.labels[this.index()]).state
  protected readonly focused = connectStore(() => focus(store, 'labels', this.index())).state
}

@Component({ selector: 'app-late', template: '<output>{{ label() }}</output>' })
export class Late {
  protected readonly label = connectStore(store, ({ labels }) => {
    selectedLate.push(labels[0])
    return labels[0]
  }).state
}

@Component({
  selector: 'app-root',
  imports: [Row, RouterOutlet],
  template:
    '<app-row [index]="index()" /><button (click)="index.set(1)">Next</button><router-outlet />',
})
export class App {
  protected readonly index = signal(0)
}

const loadLater = (): Promise<typeof Late> =>
  new Promise((resolve) => setTimeout(resolve, 50, Late))

export const createConfig = (): ApplicationConfig => ({
  providers: [provideClientHydration(), provideRouter([{ path: '', loadComponent: loadLater }])],
})
