// Decorators are called as functions, since the driver ships as plain JavaScript.
import {
  Directive,
  EventEmitter,
  inject,
  TemplateRef,
  ViewContainerRef,
  type Type,
} from '@angular/core'

/** `[(model)]` compiles as `[(ngModel)]` does, and needs no @angular/forms in the project. */
class Model {
  model: unknown
  modelChange = new EventEmitter<string>()
}

/** Detaches its view and inserts it again, as the router does for a route that is reused. */
class KeepAlive {
  #container = inject(ViewContainerRef)
  #view = this.#container.createEmbeddedView(inject(TemplateRef))

  set keepAlive(isHidden: boolean) {
    if (isHidden) this.#container.detach()
    else if (this.#container.length === 0) this.#container.insert(this.#view)
  }

  ngOnDestroy(): void {
    this.#view.destroy()
  }
}

export const DIRECTIVES: Type<unknown>[] = [
  Directive({
    selector: 'input[model]',
    inputs: ['model'],
    outputs: ['modelChange'],
    host: { '[value]': 'model', '(input)': 'modelChange.emit($event.target.value)' },
  })(Model),
  Directive({ selector: '[keepAlive]', inputs: ['keepAlive'] })(KeepAlive),
]
