import { validateHeaderName, validateHeaderValue } from 'node:http'
import { Command, InvalidArgumentError } from 'commander'
import { Refusal } from '../lib/run/refusal.js'
import type { Options } from '../lib/verify/index.js'

export interface VerifyRequest extends Options {
  json: boolean
  /** Where to write the HTML report. */
  report?: string
}

type Header = [name: string, value: string]

interface Flags {
  base: string
  url?: string[]
  header?: string[]
  cookie?: string[]
  limit: number
  browser?: boolean
  click?: boolean
  clickLimit: number
  buildTimeout: number
  allowOrigin?: string[]
  json?: boolean
  report?: string
}

const each =
  (parse = (value: string): string => value) =>
  (value: string, earlier: string[] = []): string[] => [...earlier, parse(value)]

function parsePath(value: string): string {
  if (value === '' || /^([a-z][a-z\d+.-]*:)?[/\\]{2}/i.test(value))
    throw new InvalidArgumentError('Give a path of the app, such as /books/7: verify requests no other origin.')
  const { pathname, search } = new URL(`http://host/${value.replace(/^\//, '')}`)
  if (/\/\[[^/]+\](\/|$)/.test(pathname)) throw new InvalidArgumentError('Fill in its params, as in /books/7.')
  return pathname + search
}

function parseOrigin(value: string): string {
  if (value === '*') return value
  if (/^https?:\/\//.test(value) && URL.canParse(value)) return new URL(value).origin
  throw new InvalidArgumentError('Give an origin such as https://fonts.example.com, or * for all.')
}

function parseLimit(value: string): number {
  if (/^\d+$/.test(value)) return Number(value)
  throw new InvalidArgumentError('Give a whole number.')
}

function parseSeconds(value: string): number {
  if (/^\d+$/.test(value) && Number(value) > 0) return Number(value)
  throw new InvalidArgumentError('Give a whole number of seconds, 1 or more.')
}

/** The error does not repeat the value, which may be a secret. */
function headerOf(text: string, flag: '--header' | '--cookie'): Header {
  const isCookie = flag === '--cookie'
  const [, name = '', value = ''] = /^([^:]*):(.*)$/s.exec(isCookie ? `cookie:${text}` : text) ?? []
  try {
    validateHeaderName(name.trim())
    validateHeaderValue(name, value)
    if (!isCookie || /^\s*[^=;\s]+=/.test(value)) return [name.trim().toLowerCase(), value.trim()]
  } catch {
    // Refused below.
  }
  throw new Refusal(`${flag} takes ${isCookie ? 'name=value' : '"Name: value"'}, in one line of Latin-1 text.`)
}

function headersOf({ header = [], cookie = [] }: Flags): Options['headers'] {
  const headers = new Map<string, string>()
  const given = [
    ...header.map((text) => headerOf(text, '--header')),
    ...cookie.map((text) => headerOf(text, '--cookie')),
  ]
  for (const [name, value] of given) {
    headers.set(name, headers.has(name) ? `${headers.get(name)}${name === 'cookie' ? '; ' : ', '}${value}` : value)
  }
  return Object.fromEntries(headers)
}

/** Throws as `parseArguments` does. */
export function parseVerifyArguments(args: string[]): VerifyRequest {
  const program = new Command('pages-to-app verify')
    .description('Builds a git ref and the working tree, runs both, and compares their pages.')
    .argument('[dir]', "the app's folder", '.')
    .option('--base <ref>', 'the commit to compare with', 'HEAD')
    .option('--url <path>', 'also compare this URL (repeatable)', each(parsePath))
    .option('--header <header>', 'send "Name: value" to the app (repeatable)', each())
    .option('--cookie <cookie>', 'send name=value to the app (repeatable)', each())
    .option('--limit <count>', 'the most links and prerendered paths to visit', parseLimit, 200)
    .option('--browser', 'also compare text, errors and screenshots in Chrome')
    .option('--click', 'also follow links, press buttons and submit forms (implies --browser)')
    .option('--click-limit <count>', 'the most links, buttons and forms to try', parseLimit, 60)
    .option('--allow-origin <origin>', 'let the browser reach this origin, or * (repeatable)', each(parseOrigin))
    .option('--build-timeout <seconds>', 'end a build that prints nothing for this long', parseSeconds, 600)
    .option('--json', 'print the result as JSON')
    .option('--report <file>', 'also write the result as one HTML page')
    .helpOption('-h, --help', 'print this help')
    .showHelpAfterError('(verify --help lists the options)')
    .exitOverride()
    .parse(args, { from: 'user' })
  const flags = program.opts<Flags>()
  const browser = Boolean(flags.browser || flags.click)
  if (flags.allowOrigin && !browser) throw new Refusal('--allow-origin needs --browser.')
  if (program.getOptionValueSource('clickLimit') === 'cli' && !flags.click)
    throw new Refusal('--click-limit needs --click.')
  return {
    dir: program.processedArgs[0] as string,
    base: flags.base,
    urls: flags.url ?? [],
    headers: headersOf(flags),
    limit: flags.limit,
    browser,
    click: Boolean(flags.click),
    clickLimit: flags.clickLimit,
    buildTimeout: flags.buildTimeout,
    allowedOrigins: flags.allowOrigin ?? [],
    json: Boolean(flags.json),
    report: flags.report,
  }
}
