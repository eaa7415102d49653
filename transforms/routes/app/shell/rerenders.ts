import type * as t from '@babel/types'
import { definitionOf } from '../../../../lib/analysis/definitions.js'
import { exportedValue } from '../../../../lib/analysis/exports.js'
import { timingOf } from '../../../../lib/analysis/render-time.js'
import { valueAt, type Value } from '../../../../lib/analysis/value.js'
import { Values } from '../../../../lib/analysis/values.js'
import type { Finding } from '../../../../lib/findings/catalogue.js'
import type { FileChange, Project } from '../../../../lib/project/model.js'
import { dependenciesOf, isEffectCall, isHookCall } from '../../../../lib/source/hooks.js'
import { componentBehind } from '../../../../lib/source/module-exports.js'
import { freeName } from '../../../../lib/source/names.js'
import { lineOf, type SourceFile } from '../../../../lib/source/source-file.js'
import { prependToBody } from '../../../../lib/source/statements.js'
import {
  contains,
  enclosingFunction,
  findAll,
  isFunction,
  isWritten,
  keyName,
  returnsOf,
} from '../../../../lib/source/tree.js'
import { Rewrite } from '../../../shared/helpers/rewrite.js'
import { valuesOf } from '../../../shared/next/app-values.js'
import { FILE_VALUES } from '../../../../lib/analysis/file-values.js'
import { entriesOf, sourcesMatching, type Pass } from '../../pass.js'
import { isChildrenProp } from '../model/props.js'

const LAYOUT = /(^|\/)layout\.\w+$/
const COOKIE_PACKAGES = /^(js-cookie|nookies|cookies-next(\/client)?|typescript-cookie|react-cookies)$/
const MAY_GO_STALE = /cookie|(local|session)Storage|use(Layout)?Effect/i
const IS_PATH = /\b(pathname|asPath|use(Pathname|AsPath|RoutePattern)\(\))$/
const FOLLOWS_URL = /^use(Pathname|RoutePattern|AsPath|CompatRouter|CurrentUrl|RouteQuery|QueryValue)$/

/** The code of a file that reads a cookie or web storage. */
function storageReadsIn(file: SourceFile): t.Node[] {
  if (!file.mayMention(/cookie|Storage/i)) return []
  const values = FILE_VALUES
  const readsKey = (owner: t.Node | null | undefined, key = ''): boolean =>
    !!owner &&
    values
      .of(valueAt(file, owner))
      .some(({ global = '' }) =>
        global === 'document'
          ? key === 'cookie'
          : /^(local|session)Storage$/.test(global) && !/^(set|remove|clear)/.test(key),
      )
  const readsCookie = ({ library }: Value): boolean =>
    !!library && COOKIE_PACKAGES.test(library.source) && /^(\w+\.)?(get|has|parse|load)\w*$/.test(library.name)
  return [
    ...[...file.nodes('MemberExpression'), ...file.nodes('OptionalMemberExpression')].filter(
      (member) => !isWritten(member) && readsKey(member.object, keyName(member)),
    ),
    ...file
      .nodes('VariableDeclarator')
      .filter(
        ({ id, init }) => id.type === 'ObjectPattern' && id.properties.some((item) => readsKey(init, keyName(item))),
      ),
    ...file.nodes('CallExpression').filter(({ callee }) => values.of(valueAt(file, callee)).some(readsCookie)),
  ]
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

/** Whether the function calls a hook, of Next.js or of a helper, that renders it again when the URL changes. */
function followsUrl(project: Project, file: SourceFile, fn: t.Function): boolean {
  const hooks = file.nodes('CallExpression').filter((call) => isHookCall(call) && enclosingFunction(call) === fn)
  const callees = hooks.flatMap(({ callee }) => valuesOf(project).of(valueAt(file, callee)))
  return callees.some(({ library }) => FOLLOWS_URL.test(library?.name ?? ''))
}

/** The `children` in the dependency array of an effect that does not follow the path. It was new on each navigation. */
function childrenDependency(values: Values, file: SourceFile, call: t.CallExpression): t.Node | undefined {
  const list = isEffectCall(file, call) ? dependenciesOf(file, call)?.list : undefined
  const items = list?.elements.filter((item) => item !== null) ?? []
  const isPath = (item: t.Node): boolean =>
    IS_PATH.test(keyName(item) ?? '') ||
    values.of(valueAt(file, item)).some(({ library }) => IS_PATH.test(library?.name ?? ''))
  const children = items.find((item) => isChildrenProp(file, item))
  return children && !items.some(isPath) ? children : undefined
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
  const passesChildren = (file: SourceFile): boolean => {
    const slots = [...file.referencesIn(), ...file.nodes('MemberExpression')].filter((node) =>
      isChildrenProp(file, node),
    )
    return file
      .nodes('JSXElement')
      .some((element) => slots.some((slot) => contains(element, slot)) && isOwner(file, element.openingElement.name))
  }
  return [...above].some(isLayout) || sourcesMatching(project, above, /\bchildren\b/).some(passesChildren)
}

/** Has a component render again on navigation, and the effects with these dependencies run again. */
function followPathname(rewrite: Rewrite, owner: t.Function, dependencies: t.Node[]): void {
  const { project, file, edits, imports } = rewrite
  if (dependencies.length === 0 && followsUrl(project, file, owner)) return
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
  const values = valuesOf(project)
  const stale = new Map<SourceFile, Map<t.Function, t.Node[]>>()
  const findings: Finding[] = []
  const mark = (file: SourceFile, owner: t.Function, ...dependencies: t.Node[]): void => {
    const owners = stale.get(file) ?? new Map<t.Function, t.Node[]>()
    stale.set(file, owners.set(owner, [...(owners.get(owner) ?? []), ...dependencies]))
  }

  for (const file of sourcesMatching(project, above, MAY_GO_STALE)) {
    const calls = file.nodes('CallExpression')
    const causes = [...storageReadsIn(file), ...calls.filter((call) => actsOnEveryRender(file, call))]
    for (const { file: home, owner, isCached } of causes.flatMap(
      (node) => timingOf(values, { file, node }).renderers,
    )) {
      if (isCached || !above.has(home.path)) continue
      const message = 'This class reads a cookie or web storage while it renders.'
      if (isFunction(owner)) mark(home, owner)
      else findings.push({ code: 'layout-renders-once', file: home.path, line: lineOf(owner), message })
    }
    for (const call of calls) {
      const [dependency, owner] = [childrenDependency(values, file, call), enclosingFunction(call)]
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
