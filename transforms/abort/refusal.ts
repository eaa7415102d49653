/** Why an effect stays as it is. The message completes "This effect is left without an AbortController: ". */
export class Refusal extends Error {}

export function refuse(reason: string): never {
  throw new Refusal(reason)
}
