import type { Finding } from '../../../lib/findings/catalogue.js'
import { inOriginal } from '../../../lib/run/places.js'
import { hold, type Move, type Pass, type Stage } from '../pass.js'
import { movesReachingInOriginal } from './original.js'
import type { Directive } from './policy-directives.js'
import { policiesOf } from './policy-senders.js'

const mayHave = ({ parts }: Directive, source: RegExp): boolean => parts.flat().some((text) => source.test(text))

/** A source under a condition does not count: it is often there for development alone. */
const alwaysHas = ({ parts }: Directive, source: RegExp): boolean =>
  parts.some((texts) => texts.length > 0 && texts.every((text) => source.test(text)))

function checkDirective(stage: Stage, moves: readonly Move[], directive: Directive): Finding[] {
  const hasNonce = mayHave(directive, /nonce/i)
  // A browser ignores 'unsafe-inline' beside a nonce or a hash.
  if (alwaysHas(directive, /unsafe.?inline/i) && !hasNonce && !mayHave(directive, /sha(256|384|512)-/)) return []
  const held = moves.filter(({ route, isPerRequest }) => route.kind === 'page' && !(hasNonce && isPerRequest))
  const message = hasNonce ? 'It needs a nonce, which a prerendered page lacks.' : 'It forbids inline scripts.'
  const { file, line } = directive
  return held.length > 0 ? [hold(stage, held, 'script-policy', inOriginal({ file, line }), message)] : []
}

/** The App Router sends a page's data in inline scripts. The Pages Router had none, so a policy could forbid them. */
export const checkScriptPolicy: Pass = (stage) => ({
  findings: policiesOf(stage.original).flatMap(({ directives, sender }) => {
    const moves = sender === undefined ? stage.moves : movesReachingInOriginal(stage, sender)
    return directives.flatMap((directive) => checkDirective(stage, moves, directive))
  }),
})
