import type * as t from '@babel/types'
import type { Project } from '../../lib/project/model.js'
import type { Binding } from '../../lib/source/bindings.js'
import { dependencyListOf, isHookCall, isMemoCall } from '../../lib/source/hooks.js'
import { isImported } from '../../lib/source/imported.js'
import { tagOf } from '../../lib/source/jsx.js'
import { exportsOf } from '../../lib/source/module-exports.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import {
  boundIdentifiers,
  calleeName,
  callOf,
  closest,
  contains,
  enclosingFunction,
  findAll,
  isMember,
  isWritten,
  keyName,
  parentOf,
  withWrappers,
  type Call,
  type Member,
} from '../../lib/source/tree.js'
import { belongsToLink, isAddressProp, isChoice, isDecoration, isLookProp, isMarkProp, propsSpreadBy } from './marks.js'
import { functionBehind, importsOfExport } from './modules.js'

/** Where in a value the URL has left its trace: `['[]', 'active']` is each item's `active`, and `[]` is all of it. */
export type Path = readonly string[]
const ITEM = '[]'
const RESULT = '()'
const MAX_DEPTH = 6

/** What the places that a value reaches do with it. */
export interface Uses {
  marks: boolean
  /** Anything but a mark: content, an effect, an address, or code that cannot be followed. */
  other: boolean
  address: boolean
  /** The variables on the way. */
  variables: Map<Binding, Path>
}

interface Site {
  file: SourceFile
  /** In a component that was rendered as part of a link. */
  isInLink?: boolean
}

export function usesOf(project: Project, file: SourceFile, node: t.Node, path: Path = []): Uses {
  const flow = new Flow(project)
  flow.from({ file }, node, path)
  return flow.uses
}

/** Whether a memo lists the variable only because its callback reads it. */
export function isListedAsRead(file: SourceFile, reference: t.Node): boolean {
  const list = dependencyListOf(file, reference)
  if (!list || !isMemoCall(file, list.hook)) return false
  return file.bindingOf(reference)?.references.some((other) => contains(list.callback, other)) ?? false
}

const OPERATORS = new Set([
  'BinaryExpression',
  'UnaryExpression',
  'TemplateLiteral',
  'TaggedTemplateExpression',
  'NewExpression',
])

/** Follows a value forwards, through variables, functions, arrays, props and imports. */
class Flow {
  readonly uses: Uses = { marks: false, other: false, address: false, variables: new Map() }
  #seen = new Map<t.Node, Set<string>>()

  constructor(private readonly project: Project) {}

  from(site: Site, inner: t.Node, path: Path): void {
    const node = withWrappers(inner)
    const seen = this.#seen.get(node) ?? new Set<string>()
    const key = [site.isInLink, ...path].join()
    if (seen.has(key)) return
    this.#seen.set(node, seen.add(key))
    if (path.length > MAX_DEPTH) return this.#end(false)

    const parent = parentOf(node)!
    if (OPERATORS.has(parent.type)) return this.from(site, parent, [])
    switch (parent.type) {
      case 'LogicalExpression':
      case 'ConditionalExpression':
        return this.from(site, parent, 'test' in parent && parent.test === node ? [] : path)
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        return parent.object === node ? this.#read(site, parent, path) : this.from(site, parent, [])
      case 'CallExpression':
      case 'OptionalCallExpression':
        return parent.callee === node ? this.from(site, parent, path.slice(1)) : this.#pass(site, parent, node, path)
      case 'ArrayExpression':
        return isListedAsRead(site.file, inner) ? undefined : this.from(site, parent, [ITEM, ...path])
      case 'ObjectProperty': {
        const name = parent.value === node ? keyName(parent) : undefined
        return this.from(site, parentOf(parent)!, name === undefined ? [] : [name, ...path])
      }
      case 'SpreadElement':
        return this.from(site, parentOf(parent)!, path)
      case 'VariableDeclarator':
        return this.#bind(site, parent.id, path)
      case 'AssignmentExpression':
        return this.#bind(site, parent.left, path)
      case 'ReturnStatement':
      case 'ArrowFunctionExpression':
        return this.#return(site, node, path)
      case 'IfStatement':
        return [parent.consequent, parent.alternate].forEach((branch) => branch && this.#decide(site, branch))
      case 'SwitchStatement':
        return parent.cases.forEach(({ consequent }) => consequent.forEach((step) => this.#decide(site, step)))
      case 'JSXExpressionContainer':
        return this.#render(site, parent, path)
      case 'JSXSpreadAttribute':
        return this.#spread(site, parent, path)
      case 'JSXMemberExpression':
        return path.length === 0 || path[0] === parent.property.name
          ? this.from(site, parent, path.slice(1))
          : undefined
      case 'JSXOpeningElement':
        return this.#tag(site, parent, path)
      case 'ExportDefaultDeclaration':
        return this.#export(site, 'default', path)
      case 'JSXClosingElement':
      case 'ExportSpecifier':
      case 'TSTypeQuery':
        return
      default:
        return this.#end(false)
    }
  }

  #end(isMark: boolean): void {
    this.uses[isMark ? 'marks' : 'other'] = true
  }

  #variable(site: Site, binding: Binding, path: Path): void {
    const { file } = site
    const known = this.uses.variables.get(binding)
    this.uses.variables.set(binding, known && known.join() !== path.join() ? [] : path)
    for (const reference of binding.references) if (!isWritten(reference)) this.from(site, reference, path)
    if (binding.scope !== file.program) return
    for (const { name, value } of exportsOf(file)) if (file.bindingOf(value) === binding) this.#export(site, name, path)
  }

  #export({ file }: Site, name: string, path: Path): void {
    // What nothing imports is rendered by Next.js.
    const imports = importsOfExport(this.project, file, name)
    if (!imports || (imports.length === 0 && name === 'default')) return this.#end(false)
    for (const item of imports) this.#variable({ file: item.file }, item.binding, path)
  }

  #bind(site: Site, target: t.Node | undefined, path: Path): void {
    if (!target) return
    const [first, ...rest] = path
    if (target.type === 'AssignmentPattern') return this.#bind(site, target.left, path)
    if (target.type === 'ObjectPattern' && first !== undefined) {
      const named = target.properties.filter((item) => keyName(item) === first)
      for (const item of named.length > 0 ? named : target.properties) {
        if (item.type === 'RestElement') this.#bind(site, item.argument, path)
        else if (named.length > 0 || item.computed) this.#bind(site, item.value, rest)
      }
      return
    }
    const bindings = boundIdentifiers(target).map((identifier) => site.file.bindingOf(identifier))
    if (isMember(target) || bindings.includes(undefined)) return this.#end(false)
    for (const binding of bindings) this.#variable(site, binding!, target.type === 'Identifier' ? path : [])
  }

  #read(site: Site, member: Member, path: Path): void {
    const [first, ...rest] = path
    const key = keyName(member)
    const call = callOf(member)
    if (call && (first === undefined || first === ITEM)) {
      const callback = call.arguments[0] && functionBehind(this.project, site.file, call.arguments[0])
      const item = callback?.fn.params[key === 'reduce' ? 1 : 0]
      if (callback) this.#bind({ ...site, file: callback.file }, item, rest)
      if (first === undefined) return this.from(site, call, [])
      if (callback && /^(map|flatMap|forEach)$/.test(key ?? '')) return
      if (/^(filter|slice|concat|sort|toSorted|reverse)$/.test(key ?? '')) return this.from(site, call, path)
      return this.from(site, call, key === 'find' || key === 'at' ? rest : [])
    }
    if (first === undefined || key === undefined || key === first) this.from(site, member, rest)
  }

  #pass(site: Site, call: Call, argument: t.Node, path: Path): void {
    const { file } = site
    const name = calleeName(call)
    const isCallback = path[0] === RESULT
    if (isMemoCall(file, call)) {
      if (call.arguments[0] !== argument) return this.from(site, call, [])
      return this.from(site, call, name === 'useMemo' ? path.slice(1) : path)
    }
    if (isImported(file, call.callee, 'react', 'cloneElement') && path[0] !== undefined) {
      const element = closest(call, (node) => node.type === 'JSXElement')
      return this.#end(isMarkProp(path[0]) && !!element && belongsToLink(this.project, file, element))
    }
    if (isCallback && name === 'map') return this.from(site, call, [ITEM, ...path.slice(1)])
    if (name === 'push' && isMember(call.callee) && this.#isOwnArray(file, call.callee.object))
      return this.#bind(site, call.callee.object, [ITEM, ...path])

    // A function that makes markup, or a hook, does more with an argument than compute its result.
    const callee = functionBehind(this.project, file, call.callee)
    const isHook: boolean = isHookCall(call)
    const param = callee?.fn.params[call.arguments.indexOf(argument as t.Expression)]
    if (callee && param && (isHook || findAll(callee.fn, 'JSXElement').length > 0))
      return this.#bind({ ...site, file: callee.file }, param, path)
    return isHook ? this.#end(false) : this.from(site, call, [])
  }

  #isOwnArray(file: SourceFile, node: t.Node): boolean {
    return file.resolve(node).type === 'ArrayExpression' && file.bindingOf(node)?.scope !== file.program
  }

  #return(site: Site, node: t.Node, path: Path): void {
    const fn = enclosingFunction(node)
    const name = fn?.type === 'FunctionDeclaration' ? fn.id : undefined
    if (name) this.#bind(site, name, [RESULT, ...path])
    if (fn && (!name || parentOf(fn)?.type === 'ExportDefaultDeclaration')) this.from(site, fn, [RESULT, ...path])
  }

  /** A statement that runs or not, as the value has it. */
  #decide(site: Site, statement: t.Statement): void {
    if (statement.type === 'BlockStatement') return statement.body.forEach((inner) => this.#decide(site, inner))
    if (statement.type === 'BreakStatement') return
    if (statement.type === 'ReturnStatement') return this.#return(site, statement, [])
    if (statement.type === 'IfStatement') return this.from(site, statement.test, [])
    const effect = statement.type === 'ExpressionStatement' ? statement.expression : undefined
    if (effect?.type === 'AssignmentExpression') return this.#bind(site, effect.left, [])
    const argument = effect?.type === 'CallExpression' ? effect.arguments[0] : undefined
    const isPush = effect?.type === 'CallExpression' && calleeName(effect) === 'push'
    return isPush && argument ? this.from(site, argument, []) : this.#end(false)
  }

  #render(site: Site, container: t.JSXExpressionContainer, path: Path): void {
    const owner = parentOf(container)!
    if (owner.type === 'JSXAttribute') return this.#prop(site, owner, site.file.textOf(owner.name), path)
    const isTested = (test: t.Node): boolean => this.#seen.has(test)
    const isOfLink = owner.type === 'JSXElement' && (site.isInLink || belongsToLink(this.project, site.file, owner))
    const holdsLink = findAll(container, 'JSXAttribute').some(({ name }) => name.name === 'href')
    const isItem = /(^|\.)li$|Item$/.test(owner.type === 'JSXElement' ? tagOf(site.file, owner) : '')
    this.#end(
      isOfLink &&
        !holdsLink &&
        isChoice(site.file, container.expression, isTested) &&
        (!isItem || isDecoration(container)),
    )
  }

  /** `const Icon = isActive ? Solid : Outline` marks the link that it is in. A component's own result is content. */
  #tag({ file }: Site, tag: t.JSXOpeningElement, path: Path): void {
    const owner = closest(parentOf(tag)!, (node) => node.type === 'JSXElement')
    this.#end(path.length === 0 && tag.selfClosing && !!owner && belongsToLink(this.project, file, owner))
  }

  #spread(site: Site, spread: t.JSXSpreadAttribute, [first, ...rest]: Path): void {
    const names = first === undefined ? propsSpreadBy(spread) : [first]
    if (names.length === 0) this.#end(false)
    for (const name of names) this.#prop(site, spread, name, rest)
  }

  #prop(site: Site, attribute: t.Node, name: string, path: Path): void {
    const element = closest(attribute, (node) => node.type === 'JSXElement')!
    const isInLink = site.isInLink || belongsToLink(this.project, site.file, element)
    if (isAddressProp(name)) this.uses.address = true
    if (isAddressProp(name) || name === 'key') return this.#end(false)
    if (isInLink && isLookProp(name)) return this.#end(true)
    const component = functionBehind(this.project, site.file, element.openingElement.name)
    if (!component) return this.#end(isInLink && isMarkProp(name))
    this.#bind({ file: component.file, isInLink: isInLink && isMarkProp(name) }, component.fn.params[0], [
      name,
      ...path,
    ])
  }
}
