import type * as t from '@babel/types'
import type { Binding } from '../../lib/source/bindings.js'
import { Edits } from '../../lib/source/edits.js'
import { topStatementOf } from '../../lib/source/hooks.js'
import { accessor, camelCase, freeName } from '../../lib/source/names.js'
import { insertAfter, prependToBody, removeStatement, replaceStatement } from '../../lib/source/statements.js'
import { rewriteList, type Code } from '../../lib/source/statements.js'
import { quoted } from '../../lib/source/style.js'
import { contains, declaratorOf, isMember, isWritten, methodName, parentOf, type Call } from '../../lib/source/tree.js'
import { callsIn } from '../shared/effects/effect.js'
import { rootOf } from '../shared/effects/promises.js'
import type { Plan } from './plan.js'
import { itemsOf, type UrlRead } from './url-reads.js'
import type { RouteValues } from './route-values.js'

/** Writes the arrays of one file, and the variables that they need. */
export class ListWriter {
  readonly edits: Edits
  /** The new variables, by their component and their value. */
  #declared = new Map<string, { name: string; scope: t.Node }>()
  #rewritten = new Set<t.Node>()

  constructor(readonly values: RouteValues) {
    this.edits = new Edits(values.file)
  }

  write(plan: Plan): void {
    const { file } = this.values
    const { dependencies, replaced, added } = plan
    const items = itemsOf(dependencies)
    const listed = new Set(items.filter((item) => !replaced.has(item)).map((item) => file.textOf(item)))
    const plain = (text: string): string => text.replace(/\?(?=\.)|!/g, '')
    const namesOf = (reads: UrlRead[]): Code[] =>
      reads
        .map((read) => this.#nameOf(plan, read))
        .filter((name) => ![...listed].some((other) => plain(other) === plain(name)) && listed.add(name))
    const changes = new Map(items.flatMap((item) => (replaced.has(item) ? [[item, namesOf(replaced.get(item)!)]] : [])))
    const extra = namesOf(added)
    const last = items.at(-1)
    if (!last) return this.edits.insert(dependencies.list.start! + 1, extra.join(', '))
    if (extra.length > 0) changes.set(last, [...(changes.get(last) ?? [[last]]), ...extra])
    rewriteList(this.edits, items, changes)
  }

  /** Removes `const pathname = usePathname()` once no array has it: `noUnusedLocals` would fail the build. */
  removeUnused(plans: Plan[]): void {
    const { file } = this.values
    const dropped = plans.flatMap(({ replaced }) => [...replaced.keys()])
    for (const binding of new Set(dropped.flatMap((item) => file.bindingOf(item) ?? []))) {
      const { declaration, identifier, references } = binding
      if (declaration.type !== 'VariableDeclarator' || declaration.id !== identifier) continue
      const statement = parentOf(declaration) as t.VariableDeclaration
      const isUnused = references.every((reference) => dropped.includes(reference))
      if (isUnused && statement.declarations.length === 1) removeStatement(this.edits, statement)
    }
  }

  #nameOf(plan: Plan, read: UrlRead): string {
    if (read.substitute) return read.substitute.name
    const text = this.#textOf(plan, read)
    const { key = '', isList } = read.value
    if (read.form === 'pattern') this.#spellOut(plan, read)
    if (isList) return this.#declare(read.root!, `JSON.stringify(${text})`, [camelCase(`${key}-key`)])
    return read.form === 'call' ? this.#hoist(plan, read, text) : text
  }

  /** The read as it can be written during a render, where no guard of the callback protects it. */
  #textOf({ found }: Plan, { node, form, root, value }: UrlRead): string {
    const { file, isNullable } = this.values
    const isGuarded = found.guarded.has(root!)
    const isOptional = isGuarded || isNullable
    if (form === 'pattern') {
      const { init } = parentOf(parentOf(node)!) as t.VariableDeclarator
      const object = init!.type === 'Identifier' || isMember(init) ? file.textOf(init!) : `(${file.textOf(init!)})`
      return object + accessor(value.key!, file.style, isOptional)
    }
    const text = form === 'call' ? this.#callWithKey(node as Call, value.key!) : file.textOf(node)
    if (!isOptional || !/^[\w$]+[.[]/.test(text)) return text
    const optional = text.replace(/^([\w$]+)\.?/, '$1?.')
    if (form !== 'call' || !isGuarded || value.isList) return optional
    return `${optional} ?? ${methodName(node as Call) === 'has' ? 'false' : 'null'}`
  }

  /** `search.get(name)` with its key written out, if `name` is a constant that the component may not see. */
  #callWithKey(call: Call, key: string): string {
    const { file } = this.values
    const argument = call.arguments[0]!
    const isLocal = file.referencesIn(argument).some((name) => file.bindingOf(name)?.scope !== file.program)
    const before = file.textOf({ start: call.start, end: argument.start })
    return isLocal ? `${before}${quoted(key, file.style)})` : file.textOf(call)
  }

  /** Turns `const { id } = params` into `const id = params.id`, which the lint rule can match with the array. */
  #spellOut({ dependencies }: Plan, { node }: UrlRead): void {
    const { file } = this.values
    const pattern = parentOf(node) as t.ObjectPattern
    const { init } = parentOf(pattern) as t.VariableDeclarator
    const statement = parentOf(parentOf(pattern)!) as t.VariableDeclaration
    const properties = pattern.properties as t.ObjectProperty[]
    const isPlain = properties.every(({ value }) => value.type === 'Identifier') && !pattern.typeAnnotation
    if (!isPlain || init?.type !== 'Identifier' || statement.declarations.length > 1) return
    if (!contains(dependencies.callback, statement) || !this.#claim(statement)) return
    const lines = properties.map(({ value }) => {
      const path = init.name + accessor(this.values.of(value)!.key!, file.style)
      return `${statement.kind} ${file.textOf(value)} = ${path}${file.style.semicolon}`
    })
    replaceStatement(this.edits, statement, lines)
  }

  /** The variable that holds exactly this call, in a statement of its own. */
  #holderOf(call: t.Node): Binding | undefined {
    const declarator = declaratorOf(call)
    const binding = declarator?.init === call ? this.values.file.bindingOf(declarator.id) : undefined
    if (!binding || binding.identifier.typeAnnotation || binding.references.some(isWritten)) return undefined
    const statement = parentOf(declarator!) as t.VariableDeclaration
    return statement.declarations.length === 1 && parentOf(statement)?.type === 'BlockStatement' ? binding : undefined
  }

  /** Moves `search.get('q')` out of the callback, into a variable of the component. */
  #hoist({ dependencies }: Plan, { node, root, value }: UrlRead, text: string): string {
    const { file } = this.values
    const { scope } = root!
    const isSameRead = (call: Call): boolean =>
      file.bindingOf(rootOf(call)) === root &&
      methodName(call) === methodName(node as Call) &&
      this.values.of(call)?.key === value.key
    const twins = callsIn(file, scope)
      .filter((call) => call.type === node.type && isSameRead(call))
      .flatMap((call) => this.#holderOf(call) ?? [])
    // A name can serve if all that it means in the component is this value.
    const canServe = (name: string): boolean =>
      file.bindings.every(
        (other) => other.name !== name || !contains(scope, other.identifier) || twins.includes(other),
      ) && file.referencesIn(scope).every((use) => use.name !== name || twins.includes(file.bindingOf(use)!))
    const firstUse = Math.min(node.start!, dependencies.hook.start!)
    const existing = twins.find(
      (twin) => twin.scope === scope && twin.declaration.end! <= firstUse && canServe(twin.name),
    )
    const holder = this.#holderOf(node)
    const key = methodName(node as Call) === 'has' ? `has-${value.key}` : value.key!
    const names = [...(holder ? [holder.name] : []), camelCase(key, 'Param'), camelCase(`${key}-param`)]
    const isFree = (name: string): boolean =>
      canServe(name) && !twins.some((twin) => twin.scope === scope && twin.name === name)
    const name = existing?.name ?? this.#declare(root!, text, names, isFree)
    if (!this.#claim(node)) return name
    if (holder?.name === name) removeStatement(this.edits, parentOf(holder.declaration)!)
    else this.edits.replace(node, name)
    return name
  }

  #declare(root: Binding, text: string, names: string[], isFree?: (name: string) => boolean): string {
    const { file } = this.values
    const scope = root.scope as t.Function
    const id = `${scope.start} ${text}`
    const known = this.#declared.get(id)
    if (known) return known.name
    const isTaken = (name: string): boolean =>
      [...this.#declared.values()].some((other) => other.scope === scope && other.name === name) ||
      (isFree ? !isFree(name) : file.isNameTaken(name, scope))
    const name = freeName(names, isTaken)
    this.#declared.set(id, { name, scope })
    const statement = `const ${name} = ${text}${file.style.semicolon}`
    if (root.kind === 'param') prependToBody(this.edits, scope, [statement])
    else insertAfter(this.edits, topStatementOf(scope, root.identifier)!, [statement])
    return name
  }

  /** True the first time only: two hooks may share a function. */
  #claim(node: t.Node): boolean {
    return !this.#rewritten.has(node) && !!this.#rewritten.add(node)
  }
}
