import { constants } from 'node:os'
import { isAbsolute, relative, sep } from 'node:path'
import pc from 'picocolors'
import { printable, type Display } from '../lib/report/display.js'
import { withInvocation } from './invocation.js'

const isCapable = (stream: NodeJS.WriteStream): boolean => Boolean(stream.isTTY) && process.env.TERM !== 'dumb'

// picocolors' own detection also colours a pipe on CI and on Windows.
const colorsFor = (stream: NodeJS.WriteStream): Display['colors'] =>
  pc.createColors(isCapable(stream) && !process.env.NO_COLOR)

export function displayFor(stream: NodeJS.WriteStream, root: string): Display {
  const way = relative(process.cwd(), root)
  const folder = way.startsWith('..') && !isAbsolute(way) && root.length < way.length ? root : way
  return { colors: colorsFor(stream), prefix: folder === '' ? '' : `${folder.split(sep).join('/')}/` }
}

/** Replaces the line of progress. With no text, clears it. */
export function showProgress(text = ''): void {
  if (isCapable(process.stderr)) process.stderr.write(`\r\x1b[K${text}`)
}

export function printNote(message: string): void {
  showProgress()
  process.stderr.write(`${withInvocation(message)}\n`)
}

/** The message may name files of the app. */
const printLabelled = (label: string, message: string): void =>
  printNote(`${label} ${message.split('\n').map(printable).join('\n')}`)

export const printError = (message: string): void => printLabelled(colorsFor(process.stderr).red('error:'), message)

export const printWarning = (message: string): void =>
  printLabelled(colorsFor(process.stderr).yellow('warning:'), message)

/** A reader that has seen enough (`| head`) is no fault. A patch cut short by a full disk is. */
export function guardStreams(): void {
  process.stderr.on('error', () => {})
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') return
    printError(`Could not print the output: ${error.message}.`)
    process.exit(1)
  })
}

/** Handlers run between synchronous stretches only, so a signal never lands in the middle of a write. */
export function onInterrupt(describeState: () => string): void {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      printNote(`Interrupted. ${describeState()}`)
      process.exit(128 + constants.signals[signal])
    })
  }
}
