import type * as t from '@babel/types'
import { definitionOf } from '../../../../lib/analysis/definitions.js'
import { exportedValue } from '../../../../lib/analysis/exports.js'
import type { Finding } from '../../../../lib/findings/catalogue.js'
import type { FileChange, Project } from '../../../../lib/project/model.js'
import { dependenciesOf, isEffectCall } from '../../../../lib/source/hooks.js'
import { originOf } from '../../../../lib/source/imported.js'
import { componentBehind } from '../../../../lib/source/module-exports.js'
import { freeName } from '../../../../lib/source/names.js'
import { lineOf, type SourceFile } from '../../../../lib/source/source-file.js'
import { prependToBody } from '../../../../lib/source/statements.js'
import {
  calleeName,
  enclosingFunction,
  findAll,
  isFunction,
  isWritten,
  keyName,
  memberOn,
  returnsOf,
} from '../../../../lib/source/tree.js'
import { renderersOf } from '../../../shared/next/render-time.js'
import { Rewrite } from '../../../shared/helpers/rewrite.js'
import { entriesOf, sourcesMatching, type Pass } from '../../pass.js'

const LAYOUT = /(^|\/)layout\.\w+$/
const COOKIE_PACKAGES = /^(js-cookie|nookies|cookies-next(\/client)?|typescript-cookie|react-cookies)$/
const MAY_GO_STALE = /cookie|(local|session)Storage|use(Layout)?Effect/i
const FOLLOWS_URL = /^use(Pathname|RoutePattern|AsPath|CompatRouter|CurrentUrl|RouteQuery|QueryValue)$/

/** Whether a name starts a read of a cookie or of web storage. */
function readsStorage(file: SourceFile, reference: t.Identifier | t.JSXIdentifier): boolean {
  const source = originOf(file, reference)?.source
  const owner = file.isGlobal(reference, 'window') ? memberOn(reference) : reference
  const member = owner && memberOn(owner)
  const key = (member && keyName(member)) ?? ''
  if (source) return COOKIE_PACKAGES.test(source) && /^(get|has|parse|load)/.test(key || reference.name)
  if (file.bindingOf(reference) || !member || isWritten(member)) return false
  const name = owner === reference ? reference.name : keyName(owner)
  return name === 'document'
    ? key === 'cookie'
    : /^(local|session)Storage$/.test(name ?? '') && !/^(set|remove|clear)/.test(key)
}

/** An effect with no dependency array. One that cleans up only renews itself, and one that calls nothing keeps a ref. */
function actsOnEveryRender(file: SourceFile, call: t.CallExpression): boolean {
  if (call.arguments.length !== 1 || !isEffectCall(file, call)) return false
  const effect = file.resolve(call.arguments[0]!)
  if (!isFunction(effect)) return true
  const keepsRef = findAll(effect, 'AssignmentExpression').every(({ left }) => keyName(left) === 'current')
  const cleansUp = returnsOf(effect).some(({ argument }) => argument)
  return !cleansUp && (!keepsRef || findAll(effect, 'CallExpression').length > 0)
}

const followsUrl = (file: SourceFile, fn: t.Function): boolean =>
  file
    .nodes('CallExpression')
    .some((call) => FOLLOWS_URL.test(calleeName(call) ?? '') && enclosingFunction(call) === fn)

/** The `children` in the dependency array of an effect. It was a new element on each navigation. */
function childrenDependency(file: SourceFile, call: t.CallExpression): t.Node | undefined {
  const items = isEffectCall(file, call) ? (dependenciesOf(file, call)?.list.elements ?? []) : []
  const texts = items.map((item) => (item ? file.textOf(item) : ''))
  const followsPath = texts.some((text) => /(pathname|asPath)\d*$/i.test(text))
  return (!followsPath && items[texts.findIndex((text) => /^(props\.)?children$/.test(text))]) || undefined
}

/** Whether the component is given the page: it is a layout, or one of the files passes its own `children` into it. */
function wrapsChildren(project: Project, above: ReadonlySet<string>, owner: t.Function): boolean {
  const isOwner = (file: SourceFile, node: t.Node): boolean => {
    const found = definitionOf(project, { file, node })
    return componentBehind(found.file, found.node) === owner
  }
  const isLayout = (path: string): boolean => {
    const exported = LAYOUT.test(path) ? exportedValue(project, path, 'default') : undefined
    return !!exported && isOwner(exported.file, exported.node)
  }
  const passesChildren = (file: SourceFile): boolean =>
    file
      .nodes('JSXElement')
      .some((element) => /\bchildren\b/.test(file.codeOf(element)) && isOwner(file, element.openingElement.name))
  return [...above].some(isLayout) || sourcesMatching(project, above, /\bchildren\b/).some(passesChildren)
}

/** Has a component render again on navigation, and the effects with these dependencies run again. */
function followPathname(rewrite: Rewrite, owner: t.Function, dependencies: t.Node[]): void {
  const { file, edits, imports } = rewrite
  if (dependencies.length === 0 && followsUrl(file, owner)) return
  const call = `${imports.add('next/navigation', 'usePathname')}()${file.style.semicolon}`
  if (dependencies.length === 0) {
    return prependToBody(edits, owner, ['// Renders again on each navigation, which a layout would not.', call])
  }
  const name = freeName(['pathname', 'currentPath'], (candidate) => file.isNameTaken(candidate, owner))
  prependToBody(edits, owner, [`const ${name} = ${call}`])
  for (const dependency of dependencies) edits.insert(dependency.end!, `, ${name}`)
}

/** `_app` and its layouts rendered again on every navigation. A layout under `app/` does not, unless it reads the URL. */
export const keepRerenders: Pass = (stage) => {
  const { project, before } = stage
  const isNewLayout = (path: string): boolean => LAYOUT.test(path) && !before.has(path)
  const above = project.reachedFrom(
    [...new Set(stage.moves.flatMap((move) => entriesOf(stage, move)))].filter(isNewLayout),
  )
  const stale = new Map<SourceFile, Map<t.Function, t.Node[]>>()
  const findings: Finding[] = []
  const mark = (file: SourceFile, owner: t.Function, ...dependencies: t.Node[]): void => {
    const owners = stale.get(file) ?? new Map<t.Function, t.Node[]>()
    stale.set(file, owners.set(owner, [...(owners.get(owner) ?? []), ...dependencies]))
  }

  for (const file of sourcesMatching(project, above, MAY_GO_STALE)) {
    const calls = file.nodes('CallExpression')
    const causes = [
      ...file.referencesIn().filter((reference) => readsStorage(file, reference)),
      ...calls.filter((call) => actsOnEveryRender(file, call)),
    ]
    for (const { file: home, owner, isCached } of causes.flatMap((node) => renderersOf(project, { file, node }))) {
      if (isCached || !above.has(home.path)) continue
      const message = 'This class reads a cookie or web storage while it renders.'
      if (isFunction(owner)) mark(home, owner)
      else findings.push({ code: 'layout-renders-once', file: home.path, line: lineOf(owner), message })
    }
    for (const call of calls) {
      const [dependency, owner] = [childrenDependency(file, call), enclosingFunction(call)]
      if (dependency && owner && wrapsChildren(project, above, owner)) mark(file, owner, dependency)
    }
  }

  const changes = [...stale].flatMap(([file, owners]): FileChange[] => {
    const rewrite = new Rewrite(project, file)
    for (const [owner, dependencies] of owners) followPathname(rewrite, owner, dependencies)
    return rewrite.edits.isEmpty ? [] : [{ path: file.path, text: rewrite.finish() }]
  })
  return { changes, findings }
}
