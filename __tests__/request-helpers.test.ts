// The helpers that parse what a visitor sends.
import { createRequire } from 'node:module'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { SourceFile } from '../lib/source/source-file.js'
import { readBody, readCookies } from '../templates/app-router/api-request.js'
import { templatesOf } from '../transforms/shared/helpers/templates.js'

const { getCookieParser } = createRequire(import.meta.url)('next/dist/server/api-utils/get-cookie-parser')

const requestWith = (headers: Record<string, string>, body?: BodyInit): Request =>
  new Request('http://localhost/', { method: 'POST', headers, body })

test('cookies are parsed as the Pages Router parses them', () => {
  const pieces = fc.constantFrom('a', 'b', '=', '=', ';', '; ', ' ', '\t', '"', '%', '%20', '%C3%A9', 'constructor')
  const headers = fc.array(pieces, { maxLength: 16, size: 'max' }).map((list) => list.join(''))
  const agrees = fc.property(headers, (cookie) => {
    expect(readCookies(requestWith({ cookie }))).toEqual(getCookieParser({ cookie })())
  })
  fc.assert(agrees, { seed: 1, numRuns: 2000 })
})

test.each(['text/plain;charset=latin1', 'Text/Plain ; format=flowed;  charset="LATIN1"'])(
  'a body of type %s is decoded by its charset',
  async (type) => {
    const { body } = await readBody(requestWith({ 'content-type': type }, new Uint8Array([0xe9])))
    expect(body).toBe('é')
  },
)

/**
 * A pattern with no open repeat does bounded work at each position. One that is tied to the start of the text, with a
 * single open repeat of one character, is tried once and backs up once. Any other may be quadratic or worse.
 */
function isPlainlyLinear(pattern: string, flags = ''): boolean {
  const outline = pattern.replace(/\\.|\[(\\.|[^\]\\])*\]/g, 'x')
  const repeats = outline.match(/.[*+]|.\{\d+,\}/g) ?? []
  const isTriedOnce = outline.startsWith('^') && !outline.includes('|') && !flags.includes('m')
  return repeats.length === 0 || (isTriedOnce && repeats.length === 1 && !repeats[0].startsWith(')'))
}

/** These see only the name of a route, as the app's own code spells it. */
const SEE_NO_REQUEST = [
  String.raw`default-head \[(\[)?(?:\.\.\.)?([^\]]+)\]+`,
  String.raw`resolved-url \/\[+(?:\.\.\.)?([^\]]+)\]+`,
  String.raw`static-paths ^\[+(\.\.\.)?|\]+$`,
]

test.each([String.raw`^\s*([^=]*?)\s*=\s*(.*?)\s*$`, String.raw`\s+$`, '^(a+)+$', '^a|b*c'])(
  'the check refuses /%s/',
  (pattern) => expect(isPlainlyLinear(pattern)).toBe(false),
)

test('every pattern that may see a header, a URL or a body takes linear time', () => {
  const doubtful = templatesOf('app-router').flatMap(({ name, text, hasJsx }) => {
    const file = new SourceFile(`${name}.${hasJsx ? 'tsx' : 'ts'}`, text)
    const computed = file.referencesIn().filter((node) => file.isGlobal(node, 'RegExp'))
    const literals = file.nodes('RegExpLiteral').filter(({ pattern, flags }) => !isPlainlyLinear(pattern, flags))
    return [...computed.map(() => `${name} RegExp`), ...literals.map(({ pattern }) => `${name} ${pattern}`)]
  })
  expect(doubtful).toEqual(SEE_NO_REQUEST)
})
