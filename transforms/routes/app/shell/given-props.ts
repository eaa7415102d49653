// `<Component {...pageProps} cart={cart} />` becomes a context, which works under both routers.
import type * as t from '@babel/types'
import type { FileChange, Project } from '../../../../lib/project/model.js'
import { attributeName, attributeValue } from '../../../../lib/source/attributes.js'
import { SourceFile } from '../../../../lib/source/source-file.js'
import { shiftLines } from '../../../../lib/source/statements.js'
import {
  contains,
  enclosingFunction,
  isFunction,
  isMember,
  keyName,
  parentOf,
  returnedValues,
  unwrap,
} from '../../../../lib/source/tree.js'
import { findSpecialFile } from '../../../shared/next/app-paths.js'
import { helperPath } from '../../../shared/helpers/locate.js'
import { isFromHelper, Rewrite } from '../../../shared/helpers/rewrite.js'
import { readApp, type AppModel } from '../model/model.js'
import { maySupply } from '../model/supplied-keys.js'
import { findLayoutCopyingApp } from '../layouts/copied-layout.js'
import { holdingAll } from '../../obstacle.js'
import { GIVEN_PROPS, takeFromContext } from './given-reads.js'

/** Whether the value can be worked out anywhere. `user.name` could throw outside the condition that the page is behind. */
function isInert(file: SourceFile, value: t.Node): boolean {
  if (isMember(value)) {
    const owner = isMember(value.object) && keyName(value.object) === 'state' ? value.object.object : value.object
    return !value.computed && owner.type === 'ThisExpression'
  }
  // An attribute has entities and line breaks where a string literal has escapes.
  if (value.type === 'StringLiteral')
    return parentOf(value)!.type !== 'JSXAttribute' || !/[\\&\n]/.test(file.textOf(value))
  return isFunction(value) || /^(Identifier|ThisExpression|(Numeric|Boolean|Null)Literal)$/.test(value.type)
}

/** The code of each prop that is safe to work out around all that `_app` returns. */
function givenValues({ file, render, uses }: AppModel, result: t.Node): Map<string, string> {
  const [page, second] = uses.pages
  if (!page || second || enclosingFunction(page) !== render) return new Map()
  const isVisible = (reference: t.Node, value: t.Node): boolean => {
    const binding = file.bindingOf(reference)
    if (!binding || contains(value, binding.identifier)) return true
    const isProp = [...render.params, ...uses.declarators].some((node) => contains(node, binding.identifier))
    return !isProp && contains(binding.scope, result)
  }
  const entries = page.openingElement.attributes.flatMap((item): [string, string][] => {
    if (item.type !== 'JSXAttribute' || !item.value) return []
    const key = attributeName(item)!
    const value = item.value.type === 'JSXExpressionContainer' ? unwrap(item.value.expression) : item.value
    const isSafe = isInert(file, value) && file.referencesIn(value).every((reference) => isVisible(reference, value))
    return isSafe && /^(?!(key|ref)$)[\w$]+$/.test(key) ? [[key, file.textOf(value)]] : []
  })
  return new Map(entries)
}

function provide(project: Project, { file }: AppModel, result: t.Node, values: Map<string, string>): FileChange {
  const rewrite = new Rewrite(project, file)
  const tag = rewrite.helper(GIVEN_PROPS, 'GivenProps')
  const fields = [...values].map(([key, code]) => (key === code ? key : `${key}: ${code}`))
  const opening = `<${tag} value={{ ${fields.join(', ')} }}>`
  if (result.type === 'JSXFragment') {
    rewrite.edits.replace(result.openingFragment, opening)
    rewrite.edits.replace(result.closingFragment, `</${tag}>`)
    return { path: file.path, text: rewrite.finish() }
  }
  const [open, close] = result.type.startsWith('JSX') ? ['', ''] : ['{', '}']
  const margin = file.indentOf(result)
  const isTall = file.text.slice(file.lineStart(result.start!), result.start!) === margin
  const [inner, outer] = isTall ? [`\n${margin}${file.style.indent}`, `\n${margin}`] : ['', '']
  if (isTall) shiftLines(rewrite.edits, result, '', file.style.indent)
  rewrite.edits.wrap(result, `${opening}${inner}${open}`, `${close}${outer}</${tag}>`)
  return { path: file.path, text: rewrite.finish() }
}

/** A shell from an earlier run provides only what it did then. */
function providedBelow(project: Project, layout: string): string[] {
  return project.importsOf(layout).flatMap(({ target }) => {
    const file = project.source(target ?? '')
    const tag = file
      ?.nodes('JSXOpeningElement')
      .find(({ name }) => isFromHelper(project, file, name, GIVEN_PROPS, 'GivenProps'))
    const value = tag && attributeValue(tag, 'value')
    return value?.type === 'ObjectExpression' ? value.properties.flatMap((item) => keyName(item) ?? []) : []
  })
}

/** The pages that take such a prop apart read it from the context. Any other reader is held back later. */
export const shareGivenProps = holdingAll(({ project, moves, root }) => {
  const app = readApp(project)
  const [returned, other] = app ? returnedValues(app.render) : []
  if (!app || !returned || other || findLayoutCopyingApp(project)) return {}
  const result = unwrap(returned)
  const values = givenValues(app, result)
  if (values.size === 0) return {}
  const layout = findSpecialFile(project, root, 'layout')
  const keys = [...values.keys()].filter((key) => !layout || providedBelow(project, layout).includes(key))

  const changes: FileChange[] = []
  const edited = moves.map((move) => {
    const taken = takeFromContext(
      project,
      move.page,
      keys.filter((key) => !maySupply(project, move.route, key)),
    )
    if (taken) changes.push({ path: move.page, text: taken.text })
    return taken ? { ...move, givenKeys: taken.keys } : move
  })
  if (changes.length > 0 && !project.imports(app.file.path, helperPath(project, GIVEN_PROPS)))
    changes.push(provide(project, app, result, values))
  return { changes, moves: edited }
})
