import { accessSync, constants, existsSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { PLAN_TITLE } from '../lib/report/plan.js'
import { Refusal } from '../lib/run/refusal.js'

/** Refuses, before anything is done, a place where the plan cannot go or would replace something else. */
export function assertPlanCanBeWritten(path: string): void {
  let text = ''
  try {
    if (existsSync(path)) text = readFileSync(path, 'utf8')
    accessSync(existsSync(path) ? path : dirname(resolve(path)), constants.W_OK)
  } catch (error) {
    throw new Refusal(`The report cannot be written to ${path}: ${(error as Error).message}`)
  }
  if (text !== '' && !text.startsWith(PLAN_TITLE))
    throw new Refusal(`${path} exists and is not a plan. Give --report another name.`)
}

export function writePlan(path: string, plan: string): void {
  try {
    writeFileSync(path, plan)
  } catch (cause) {
    throw new Error(`All else is as told above, but ${path} could not be written: ${(cause as Error).message}`, {
      cause,
    })
  }
}
