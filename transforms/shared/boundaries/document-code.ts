// `_document` and all that it rendered ran only on the server, so they may hold secrets. A clock or a private
// variable is no reason to send them to the browser.
import type * as t from '@babel/types'
import type { Project } from '../../../lib/project/model.js'
import { hasDirective } from '../../../lib/source/directive.js'
import { outlineOf } from '../../../lib/source/outline.js'
import { contains, isFunction, unwrap } from '../../../lib/source/tree.js'
import { needAt, ownLoadFault, type Need } from './own-needs.js'
import { unitsRunBy } from './units-run.js'
import type { Use } from './import-uses.js'

/** A function among the props of an element, which a Server Component cannot render. */
export function functionProp({ attributes }: t.JSXOpeningElement): t.Node | undefined {
  return attributes.find((item) => {
    const value = item.type === 'JSXAttribute' && item.value?.type === 'JSXExpressionContainer' && item.value.expression
    if (!value || item.name.type !== 'JSXIdentifier') return false
    return isFunction(unwrap(value)) || /^(on[A-Z]|ref$)/.test(item.name.name)
  })
}

/** Why React cannot run a component of the app as a Server Component at all. What it renders is judged apart. */
export function serverFaultOf(project: Project, { real: { path, name } }: Use): Need | undefined {
  const home = path === undefined ? undefined : project.source(path)
  if (!home) return undefined
  if (hasDirective(home)) return needAt(home, home.program, "has 'use client'")
  const running = unitsRunBy(project, [[home, outlineOf(home).unitsExporting(name)]], ({ isTag }) => !isTag)
  for (const [file, units] of running) {
    for (const unit of units) {
      const handler = file
        .nodes('JSXOpeningElement')
        .flatMap((tag) => (contains(unit, tag) && functionProp(tag)) || [])[0]
      const fault =
        ownLoadFault(project, file, unit) ?? (handler && needAt(file, handler, 'gives an element a function'))
      if (fault) return fault
    }
  }
  return undefined
}
