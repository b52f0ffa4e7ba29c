import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  InjectionToken,
  input,
} from '@angular/core'
import { idAt, show, split, type Bindings } from '../rows/views.ts'

export const BINDINGS = new InjectionToken<Bindings>('bindings')

const changeDetection = ChangeDetectionStrategy.OnPush

@Component({ selector: 'p[item]', changeDetection, template: '{{ show(row().label) }}' })
export class Item {
  readonly rowId = input.required<number>()
  protected readonly row = inject(BINDINGS).row(this.rowId)
  protected readonly show = show
}

@Component({
  selector: 'div[group]',
  changeDetection,
  imports: [Item],
  template: `
    @for (range of ranges(); track range.start) {
      @if (range.length > 1) {
        <div group [flip]="flip()" [start]="range.start" [length]="range.length"></div>
      } @else {
        <p item [rowId]="idAt(range.start, flip())"></p>
      }
    }
  `,
})
export class Group {
  readonly flip = input.required<number>()
  readonly start = input.required<number>()
  readonly length = input.required<number>()
  protected readonly ranges = computed(() => split(this.start(), this.length()))
  protected readonly idAt = idAt
}

@Component({ selector: 'output[counter]', changeDetection, template: '{{ show(count()) }}' })
export class Counter {
  protected readonly count = inject(BINDINGS).field('count')
  protected readonly show = show
}

@Component({
  changeDetection,
  imports: [Counter, Group],
  template: `
    <output counter></output>
    <div group [flip]="flip()" [start]="0" [length]="size()"></div>
  `,
})
export class Tree {
  readonly size = input.required<number>()
  protected readonly flip = inject(BINDINGS).field('flip')
}

@Component({
  changeDetection,
  imports: [Item],
  template: `
    @for (id of order(); track id) {
      <p item [rowId]="id"></p>
    }
  `,
})
export class List {
  protected readonly order = inject(BINDINGS).field('order')
}
