import { printable } from '../lib/report/display.js'
import { SideFailure, verify } from '../lib/verify/index.js'
import { hasDifference } from '../lib/verify/model.js'
import { renderFailureHtml, renderHtml, REPORT_START } from '../lib/verify/report/html.js'
import { renderFailureJson, renderJson } from '../lib/verify/report/json.js'
import { renderTerminal } from '../lib/verify/report/terminal.js'
import { hireJanitor } from '../lib/verify/system/leftovers.js'
import { assertReportCanBeWritten, writeReport } from './report-file.js'
import { displayFor, onInterrupt, printError, printNote, showProgress } from './terminal.js'
import type { VerifyRequest } from './verify-arguments.js'

const OUTPUT_LINES = 40
const LOG_PAUSE = 10_000

/** A terminal has one line that is rewritten. A log, as on CI, gets a line now and then. */
function stepPrinter(): (text: string) => void {
  let printedAt = Date.now()
  return (text) => {
    const line = printable(text).slice(0, (process.stderr.columns || 80) - 1)
    if (process.stderr.isTTY) return showProgress(line)
    if (Date.now() - printedAt < LOG_PAUSE) return
    printedAt = Date.now()
    printNote(`  ${line}`)
  }
}

function reportFailure({ side, stage, output }: SideFailure, { base, json, report }: VerifyRequest): number {
  const end = output.trimEnd().split(/\r?\n/).slice(-OUTPUT_LINES).map(printable).join('\n')
  const title = `${side === 'before' ? `The base (${base})` : 'The working tree'} does not ${stage}.`
  printError(`${title} The end of its output:\n\n${end}\n`)
  if (side === 'before')
    printNote('The base runs with the packages that are installed now. --base names another commit.')
  if (json) process.stdout.write(renderFailureJson({ side, stage, output: end }))
  if (report !== undefined) writeReport(report, renderFailureHtml(title, end))
  // A broken working tree is the largest of differences. With a broken base nothing is known.
  return side === 'after' ? 1 : 2
}

/** Resolves with the exit code. */
export async function runVerify(request: VerifyRequest): Promise<number> {
  const { json, report, dir } = request
  onInterrupt(() => 'Stopping the servers and removing the copies. Your files were not changed.')
  if (report !== undefined) assertReportCanBeWritten(report, REPORT_START, 'a report of verify')
  hireJanitor()
  try {
    const verification = await verify(request, { stage: printNote, step: stepPrinter() })
    printNote('')
    const stream = json ? process.stderr : process.stdout
    stream.write(renderTerminal(verification, displayFor(stream, dir).colors))
    if (json) process.stdout.write(renderJson(verification))
    if (report !== undefined) {
      writeReport(report, renderHtml(verification))
      printNote(`The report is in ${report}.`)
    }
    return hasDifference(verification) ? 1 : 0
  } catch (error) {
    if (error instanceof SideFailure) return reportFailure(error, request)
    throw error
  }
}
