// The Pages Router never compared the type of a data function's props with the type that its page takes.
// Where the two agree, `<Page {...props} />` does the same as this.
import { createElement } from 'react'
import type { ComponentType, ReactElement } from 'react'

export function renderPage<Props>(Page: ComponentType<Props>, props: unknown): ReactElement {
  return createElement(Page as ComponentType<object>, props as object)
}
