import { isValidIdentifier } from './babel.js'
import { quoted, type Style } from './style.js'

const isPropertyName = (key: string): boolean => isValidIdentifier(key, false)

/** A variable name for any text: `utm-id` gives `utmId`. */
export function camelCase(text: string, suffixIfReserved = 'Value'): string {
  if (isValidIdentifier(text)) return text
  const words = text.split(/[^\p{L}\p{N}]+/u).filter(Boolean)
  const name = words.map((word, position) => (position === 0 ? word : capitalise(word))).join('')
  const candidates = [name, name + suffixIfReserved, suffixIfReserved.toLowerCase() + capitalise(name)]
  return candidates.find((candidate) => isValidIdentifier(candidate)) ?? suffixIfReserved.toLowerCase()
}

export const capitalise = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)

/** The first candidate that is free, or else the last one with a number. */
export function freeName(candidates: string[], isTaken: (name: string) => boolean): string {
  const free = candidates.find((name) => !isTaken(name))
  if (free) return free
  let number = 2
  while (isTaken(`${candidates.at(-1)}${number}`)) number++
  return `${candidates.at(-1)}${number}`
}

/** `.key`, or `['a-key']`. */
export function accessor(key: string, style: Style, optional = false): string {
  if (isPropertyName(key)) return `${optional ? '?.' : '.'}${key}`
  return `${optional ? '?.' : ''}[${quoted(key, style)}]`
}

/** A key as an object literal spells it. */
export const propertyKey = (key: string, style: Style): string => (isPropertyName(key) ? key : quoted(key, style))
