import type * as t from '@babel/types'
import { placeOf } from '../../../../lib/project/place.js'
import { isHookCall } from '../../../../lib/source/hooks.js'
import { SourceFile } from '../../../../lib/source/source-file.js'
import { contains, isFunction, keyName, memberOn, returnedValues } from '../../../../lib/source/tree.js'
import { attempt, Obstacle } from '../../../shared/next/obstacle.js'
import { isRouteHook } from '../../../shared/edits/prune.js'
import { rendersOnlyChildren } from '../model/children.js'
import type { Evaluator } from './evaluate.js'
import { canExport } from './exports.js'
import { PAGE, type Name } from './names.js'
import { choice, COMPONENT, isTruthy, operand, UNDEFINED, type Scope, type Term } from './terms.js'

const NOT_ONE_EXPRESSION = 'What `_app` puts around the page cannot be worked out here.'

/** For code that cannot be turned into one expression. */
export const notOneExpression = (file: SourceFile, node: t.Node): Obstacle =>
  new Obstacle('page-static', placeOf(file, node), NOT_ONE_EXPRESSION)

/** Gives the names of a pattern their parts of a value. */
export function bind(evaluator: Evaluator, pattern: t.Node, value: Term, scope: Scope): void {
  if (pattern.type === 'AssignmentPattern') {
    const fallback = (): Term => evaluator.evaluate(pattern.right, scope)
    const isKnown = value.constant || value.kind
    const unknown: Term = { text: `${operand(value)} === undefined`, isLoose: true }
    const given = isKnown ? (value.text === 'undefined' ? fallback() : value) : choice(unknown, fallback, () => value)
    return bind(evaluator, pattern.left, given, scope)
  }
  const binding = scope.file.bindingOf(pattern)
  if (binding && binding.scope !== scope.file.program) return void scope.values.set(binding, value)
  if (pattern.type !== 'ObjectPattern') throw notOneExpression(scope.file, pattern)
  for (const property of pattern.properties) {
    const key = keyName(property)
    if (property.type !== 'ObjectProperty' || key === undefined) throw notOneExpression(scope.file, property)
    bind(evaluator, property.value, evaluator.member(value, key, scope), scope)
  }
}

/** What the statements return, and otherwise what `after` gives. An `if` that cannot be decided becomes a `?:`. */
export function execute(evaluator: Evaluator, statements: t.Node[], scope: Scope, after: (scope: Scope) => Term): Term {
  const [statement, ...rest] = statements
  if (!statement) return after(scope)
  const of = (node: t.Node | null | undefined): Term => (node ? evaluator.evaluate(node, scope) : UNDEFINED)
  const run = (next: t.Node[], inner = scope): Term => execute(evaluator, [...next, ...rest], inner, after)
  switch (statement.type) {
    case 'ReturnStatement':
      return of(statement.argument)
    case 'BlockStatement':
      return run(statement.body)
    case 'IfStatement': {
      const test = of(statement.test)
      const branch = (node: t.Node | null | undefined) => (): Term =>
        run(node ? [node] : [], isTruthy(test) === undefined ? { ...scope, values: new Map(scope.values) } : scope)
      return choice(test, branch(statement.consequent), branch(statement.alternate))
    }
    case 'VariableDeclaration':
      for (const { id, init } of statement.declarations) {
        const isHook = id.type === 'Identifier' && isRouteHook(scope.file, init)
        bind(evaluator, id, isHook ? { text: evaluator.names.ofHook(id, of(init).text) } : of(init), scope)
      }
      return run([])
    case 'FunctionDeclaration':
      bind(evaluator, statement.id!, evaluator.evaluate(statement, { ...scope, root: statement }), scope)
      return run([])
    case 'ExpressionStatement': {
      const { expression } = statement
      if (expression.type !== 'AssignmentExpression' || expression.operator !== '=') break
      bind(evaluator, expression.left, of(expression.right), scope)
      return run([])
    }
  }
  throw notOneExpression(scope.file, statement)
}

function inlined(evaluator: Evaluator, fn: t.Function, outer: Scope, args: Term[]): Term | undefined {
  const { file } = outer
  const hooks = file.nodes('CallExpression').filter((call) => contains(fn, call) && isHookCall(call))
  const isPlainHook = (call: t.Node): boolean =>
    isRouteHook(file, call) &&
    file.nodes('VariableDeclarator').some(({ id, init }) => init === call && id.type === 'Identifier')
  if (fn.async || evaluator.depth > 12 || !hooks.every(isPlainHook)) return undefined
  const scope = { file, root: fn, values: new Map(outer.values) }
  evaluator.depth++
  try {
    fn.params.forEach((param, position) => bind(evaluator, param, args[position] ?? UNDEFINED, scope))
    if (fn.body.type !== 'BlockStatement') return evaluator.evaluate(fn.body, scope)
    return execute(evaluator, fn.body.body, scope, () => UNDEFINED)
  } catch (error) {
    // The call can stay a call then. Any other obstacle would be one there too.
    if (error instanceof Obstacle && error.message === NOT_ONE_EXPRESSION) return undefined
    throw error
  } finally {
    evaluator.depth--
  }
}

/** The function that `withProviders(getLayout)` returns, with the arguments of that call bound. */
export function functionMadeBy(evaluator: Evaluator, { source }: Term, args: Term[]): Term['source'] {
  const fn = source?.node
  if (!source || !isFunction(fn)) return undefined
  if (!returnedValues(fn).every((value) => isFunction(source.scope.file.resolve(value)))) return undefined
  const result = attempt(() => inlined(evaluator, fn, source.scope, args))
  return result instanceof Obstacle ? undefined : result?.source
}

/** The body of a function that is given the page, in place of its call. Undefined where the call must stay. */
export function inlineCall(evaluator: Evaluator, callee: Term, args: Term[]): Term | undefined {
  const { names, page } = evaluator
  const { node: fn, scope } = callee.source ?? {}
  const hasPage = (term: Term): boolean => term.text.includes(PAGE) || !!term.fields || term === COMPONENT
  if (!scope || !isFunction(fn) || !args.some(hasPage)) return undefined
  const outOfReach = (code: string): Name[] =>
    names
      .usedIn(code)
      .filter(
        ({ importable, call, homes }) =>
          !importable &&
          !call &&
          !homes.some(({ file }) => file.path === page.path || file.path === names.project.appFile),
      )
  const result = inlined(evaluator, fn, scope, args)
  // A layout that only renders its children is left out, so no file need export it.
  if (result?.source && rendersOnlyChildren(result.source.scope.file, result.source.node)) return result
  const missing = result ? outOfReach(result.text) : []
  if (result && (missing.length === 0 || outOfReach(callee.text).length > 0)) return result
  if (missing.every((name) => canExport(names.project, name))) missing.forEach((name) => names.unexported.add(name))

  const inspected = scope.file.bindingOf(fn.params[args.findIndex(hasPage)])?.references.find(memberOn)
  if (!inspected) return undefined
  const message = "This layout reads the page's element, and is made of code that its file does not export."
  throw new Obstacle('page-static', placeOf(scope.file, inspected), message)
}
