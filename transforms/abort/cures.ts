import { methodName } from '../../lib/source/tree.js'
import { callsIn, type Effect } from '../shared/effects/effect.js'
import { attempt, Obstacle } from '../shared/next/obstacle.js'
import { actionsOf } from './actions.js'
import { forwardsOf } from './forwarding.js'
import { hasStaleFlag } from './ignore-flags.js'
import { planIgnoring } from './ignoring.js'
import { checkAgreement, planCancelling, type Plan } from './plan.js'
import { refuse } from './refusal.js'
import { lateSettersOf, waitsOf, wrappedLoaderOf } from './waits.js'

type Outcome = Plan | Obstacle | undefined

const isPlan = (outcome: Outcome): outcome is Plan => !!outcome && !(outcome instanceof Obstacle)

const abortsAlready = ({ file, calls, cleanups }: Effect): boolean =>
  [...calls, ...cleanups.flatMap((cleanup) => callsIn(file, cleanup))].some((call) => methodName(call) === 'abort')

/** Cancels the effect's requests if that is safe, or else ignores their late answers. An obstacle says why neither is. */
export function cureOf(effect: Effect, earlier: Plan[], canEdit: (path: string) => boolean): Outcome {
  const { dependencies } = effect
  if (abortsAlready(effect)) return undefined
  const tryTo = (makePlan: () => Plan | undefined): Outcome =>
    attempt(() => {
      const plan = makePlan()
      if (plan) checkAgreement(plan, earlier)
      return plan
    })
  const waits = waitsOf(effect)
  const hasFlag = hasStaleFlag(effect)
  const setters = hasFlag ? [] : lateSettersOf(effect, waits)
  const forwards = setters.length > 0 ? forwardsOf(effect, canEdit) : []
  const forwarding = forwards.length > 0 ? tryTo(() => planCancelling(effect, forwards)) : undefined
  const cancelling = isPlan(forwarding) ? forwarding : tryTo(() => planCancelling(effect, []))
  // With `[]` there is no later run to race with, and a flag ignores a late answer already.
  if (hasFlag || (dependencies?.type === 'ArrayExpression' && dependencies.elements.length === 0))
    return isPlan(cancelling) ? cancelling : undefined

  const wrapped = !cancelling && setters.length === 0 && wrappedLoaderOf(effect)
  if (wrapped)
    return tryTo(() =>
      refuse(effect, `\`${effect.file.textOf(wrapped)}\` loads inside a wrapper, which cannot be handed a signal`),
    )
  const ended = isPlan(cancelling) ? actionsOf(effect, cancelling.flow).filter(({ phase }) => phase !== 'start') : []
  if (setters.every((setter) => ended.some(({ node }) => node === setter.node))) return cancelling
  // To cancel only some of its requests would leave a race that nobody is told of.
  return tryTo(() => planIgnoring(effect, waits)) ?? cancelling
}
