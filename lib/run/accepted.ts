import { closest } from 'fastest-levenshtein'
import { IF_ACCEPTED, whyNotAcceptable } from '../findings/acceptance.js'
import { CATALOGUE, type FindingCode } from '../findings/catalogue.js'
import { Refusal } from './refusal.js'

function faultOf(code: string): string | undefined {
  if (!Object.hasOwn(CATALOGUE, code))
    return `There is no finding named "${code}". Did you mean "${closest(code, Object.keys(CATALOGUE))}"?`
  const reason = whyNotAcceptable(code as FindingCode)
  return reason && `${code} cannot be accepted: ${reason}.`
}

/** The values of `--accept`. Throws a `Refusal` that names each one that cannot be accepted. */
export function acceptedCodes(codes: readonly string[] = []): Set<string> {
  const faults = codes.flatMap((code) => faultOf(code) ?? [])
  if (faults.length === 0) return new Set(codes)
  throw new Refusal([...faults, `These can be: ${Object.keys(IF_ACCEPTED).sort().join(', ')}.`].join('\n'))
}
