import { accessSync, constants, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { Refusal } from '../lib/run/refusal.js'

/** Refuses, before anything is done, a place where a report cannot go or would replace a file with another `start`. */
export function assertReportCanBeWritten(path: string, start: string, kind: string): void {
  let text = ''
  try {
    // A device such as /dev/stdout holds nothing to lose, and reading it may never end.
    const found = statSync(path, { throwIfNoEntry: false })
    if (found?.isFile() || found?.isDirectory()) text = readFileSync(path, 'utf8')
    accessSync(found ? path : dirname(resolve(path)), constants.W_OK)
  } catch (error) {
    throw new Refusal(`The report cannot be written to ${path}: ${(error as Error).message}`)
  }
  if (text !== '' && !text.startsWith(start))
    throw new Refusal(`${path} exists and is not ${kind}. Give --report another name.`)
}

export function writeReport(path: string, text: string): void {
  try {
    writeFileSync(path, text)
  } catch (cause) {
    throw new Error(`All else is as told above, but ${path} could not be written: ${(cause as Error).message}`, {
      cause,
    })
  }
}
