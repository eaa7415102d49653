// A run that finds the work folder of another: one that still writes, or one that was killed.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, renameSync, rmSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { isClaim, WORK_FOLDER } from '../lib/run/writers.js'
import { APP, BIN, commitAll, FETCHING_PAGE, folderWith, preload, run } from './support/command.js'
import { readTree } from './support/trees.js'

const FILES = { ...APP, 'pages/other.jsx': FETCHING_PAGE }
const ABORT = ['-t', 'abort']
const MIGRATED = {
  'package.json': APP['package.json'],
  'pages/index.jsx': expect.stringContaining('AbortController'),
  'pages/other.jsx': expect.stringContaining('AbortController'),
}

/** A run that has written the first of two pages, and waits there until its input ends. */
async function pausedRun(dir: string) {
  const pause = preload(`import fs from 'node:fs'
    const rename = fs.renameSync
    fs.renameSync = (from, to) => {
      rename(from, to)
      if (!to.endsWith('index.jsx')) return
      fs.writeSync(1, 'paused')
      fs.readFileSync(0)
    }`)
  const child = spawn(process.execPath, [...pause, BIN, ...ABORT], { cwd: dir })
  onTestFinished(() => void child.kill('SIGKILL'))
  await once(child.stdout, 'data')
  return child
}

/** An app whose write was killed halfway, and the path of the dead run's claim. */
async function killedRun() {
  const dir = commitAll(folderWith(FILES))
  const child = await pausedRun(dir)
  child.kill('SIGKILL')
  await once(child, 'close')
  return { dir, claim: join(dir, WORK_FOLDER, readdirSync(join(dir, WORK_FOLDER)).find(isClaim)!) }
}

function expectRecovery(dir: string) {
  expect(run(dir, ABORT)).toMatchObject({ status: 0, stderr: expect.stringContaining('has been undone') })
  expect(readTree(dir)).toEqual(MIGRATED)
}

test('a second run refuses while the first writes, and the first finishes', async () => {
  const dir = commitAll(folderWith(FILES))
  const first = await pausedRun(dir)
  const halfway = readTree(dir)
  for (const args of [[], ['--force'], ['--dry-run']]) {
    expect(run(dir, [...ABORT, ...args])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`Another run (process ${first.pid}) is writing`),
    })
  }
  expect(readTree(dir)).toEqual(halfway)
  first.stdin.end()
  expect(await once(first, 'close')).toEqual([0, null])
  expect(readTree(dir)).toEqual(MIGRATED)
})

test('a killed write is undone though another process now has its id', async () => {
  const { dir, claim } = await killedRun()
  renameSync(claim, claim.replace(/writer-\d+/, `writer-${process.pid}`))
  expectRecovery(dir)
})

test('a killed write is undone if it left a journal and no claim, as version 0.1.0 does', async () => {
  const { dir, claim } = await killedRun()
  rmSync(claim)
  expectRecovery(dir)
})

test('a write from another machine counts as killed only when it is old', async () => {
  const { dir, claim } = await killedRun()
  const foreign = claim.replace(/\w+(-\w+)$/, 'elsewhere$1')
  renameSync(claim, foreign)
  expect(run(dir, ABORT)).toMatchObject({ status: 2, stderr: expect.stringContaining('may be writing') })
  const anHourAgo = new Date(Date.now() - 3_600_000)
  utimesSync(foreign, anHourAgo, anHourAgo)
  expectRecovery(dir)
})
