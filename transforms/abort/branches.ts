// `if (page === 1) setTotal(answer.total)`: the answer for page 2 does not make up for a lost answer for page 1.
import type * as t from '@babel/types'
import type { Binding } from '../../lib/source/bindings.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import {
  contains,
  enclosingFunction,
  isFunction,
  isWritten,
  parentOf,
  returnsOf,
  unwrap,
} from '../../lib/source/tree.js'
import type { Effect } from '../shared/effects/effect.js'
import { stateSetBy, type Action } from './actions.js'
import { inputsOf } from './inputs.js'

/** A test, and the code that runs for one of its outcomes. */
interface Branch {
  test: t.Node
  /** The statement or expression that has the test. */
  fork: t.Node
  /** For an `if`: what the test comes to there. */
  outcome?: boolean
  holds(node: t.Node): boolean
}

function testAbove(fork: t.Node, child: t.Node): t.Node | undefined {
  if (fork.type === 'SwitchStatement') return fork.discriminant
  if (fork.type === 'LogicalExpression') return fork.left
  return (fork.type === 'IfStatement' || fork.type === 'ConditionalExpression') && fork.test !== child
    ? fork.test
    : undefined
}

function branchesAround(node: t.Node): Branch[] {
  const fork = parentOf(node)
  if (!fork || isFunction(fork)) return []
  const test = testAbove(fork, node)
  const outcome = fork.type === 'IfStatement' ? fork.consequent === node : undefined
  const own = test && test !== node ? [{ test, fork, outcome, holds: (other: t.Node) => contains(node, other) }] : []
  return [...own, ...branchesAround(fork)]
}

/** The branches that the node is in, with the code below `if (test) return` as one. */
function branchesOf(node: t.Node): Branch[] {
  const fn = enclosingFunction(node)!
  const below = returnsOf(fn)
    .flatMap(branchesAround)
    .filter(({ fork }) => fork.end! <= node.start!)
    .map(({ test, fork, outcome }) => ({
      test,
      outcome: outcome === undefined ? undefined : !outcome,
      fork: fn.body,
      holds: (other: t.Node) => contains(fn, other) && fork.end! <= other.start!,
    }))
  return [...branchesAround(node), ...below]
}

/** Whether both ask the same of one constant, as `if (id) { … }` and the code below `if (!id) return` do. */
function askTheSame(file: SourceFile, ...branches: [Branch, Branch]): boolean {
  const [one, other] = branches.map(({ test, outcome }) => {
    const value = unwrap(test)
    const isNegated = value.type === 'UnaryExpression' && value.operator === '!'
    const binding = outcome === undefined ? undefined : file.bindingOf(isNegated ? unwrap(value.argument) : value)
    return binding && !binding.references.some(isWritten) ? { binding, isSet: outcome !== isNegated } : undefined
  })
  return !!one && one.binding === other?.binding && one.isSet === other.isSet
}

/** Names state that the answer sets for some values of the dependencies, while for others a request is made too. */
export function whyNoLaterRunReplaces(effect: Effect, answers: Action[], requests: t.Node[]): string | undefined {
  const { file, dependencies } = effect
  const isOfComponent = ({ identifier, scope }: Binding): boolean => scope !== file.program && !effect.runs(identifier)
  const varying = inputsOf(file, dependencies ? [dependencies] : []).filter(isOfComponent)
  // `if (response.ok)` tests the answer, although the URL that it came from has a dependency in it.
  const isNoAnswer = (origin: t.Node): boolean => !file.nodes('AwaitExpression').some((wait) => contains(origin, wait))
  const varies = ({ test }: Branch): boolean =>
    inputsOf(file, [test], isNoAnswer).some((input) => varying.includes(input))
  const branchesTo = ({ node }: Action): Branch[] =>
    effect
      .pathsTo([node])
      .flatMap((step) => branchesOf(step))
      .filter(varies)

  /** Whether the state is set, by one of these writes, whenever the request is answered. */
  function isSetAfter(request: t.Node, writes: Action[]): boolean {
    const requestPath = effect.pathsTo([request])
    const places = effect.pathsTo(writes.map(({ node }) => node))
    const isTakenEitherWay = ({ fork, holds }: Branch): boolean =>
      !requestPath.some((step) => contains(fork, step)) &&
      places.some((place) => contains(fork, place) && !holds(place))
    const isPassedAlready = (branch: Branch): boolean =>
      requestPath.some(branch.holds) ||
      requestPath.flatMap((step) => branchesOf(step)).some((passed) => askTheSame(file, branch, passed))
    return writes.some((write) =>
      branchesTo(write).every((branch) => isPassedAlready(branch) || isTakenEitherWay(branch)),
    )
  }

  const partial = answers.find((action) => {
    const state = stateSetBy(file, action)
    const writes = answers.filter((other) => stateSetBy(file, other) === state)
    return state && !requests.every((request) => isSetAfter(request, writes))
  })
  return partial && `\`${file.textOf(partial.target)}\` is called for some values of the dependencies only`
}
