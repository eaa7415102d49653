#!/usr/bin/env node
import { createRequire } from 'node:module'
import { setFlagsFromString } from 'node:v8'
import { CommanderError } from 'commander'
import { Refusal } from '../lib/run/refusal.js'
import { TRANSFORMS } from '../transforms/list.js'
import { parseArguments, renderTransformList } from './arguments.js'
import { guardStreams, onInterrupt, printError } from './terminal.js'

async function main(): Promise<number> {
  const args = process.argv.slice(2)
  if (args[0] === 'verify') {
    const { parseVerifyArguments } = await import('./verify-arguments.js')
    const request = parseVerifyArguments(args.slice(1))
    const { runVerify } = await import('./verify-command.js')
    return runVerify(request)
  }
  // This file runs from dist/bin.
  const { version } = createRequire(import.meta.url)('../../package.json') as { version: string }
  const request = parseArguments(args, TRANSFORMS, version)
  if (request === 'list') {
    process.stdout.write(renderTransformList(TRANSFORMS))
    return 0
  }
  let isWritten = false
  onInterrupt(() => (isWritten ? 'The write had finished: every change is in place.' : 'Nothing was written.'))
  // A run is too short to earn back the time that V8 spends on inlining: a fifth of all that it uses.
  setFlagsFromString('--no-turbo-inlining')
  // Loaded late, so that `--help` and `--list` load no parser.
  const { runCommand } = await import('./command.js')
  return runCommand(request, () => (isWritten = true))
}

function exitCodeOf(error: unknown): number {
  // Commander has printed the help, the version or what was wrong with the call.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2
  printError(error instanceof Error ? error.message : String(error))
  return error instanceof Refusal ? 2 : 1
}

guardStreams()
process.exitCode = await main().catch(exitCodeOf)
