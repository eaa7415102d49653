import { mkdirSync, mkdtempSync, realpathSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { counted } from '../report/display.js'
import { Refusal } from '../run/refusal.js'
import { AppFailure } from './app/build.js'
import { buildSide, type Side } from './app/side.js'
import { hasCustomServer } from './app/start.js'
import { launchBrowser } from './browser/find.js'
import { openViewer, type Viewer } from './browser/viewer.js'
import type { Check } from './check-page.js'
import { compareRoutes } from './compare/routes.js'
import { isUnchanged } from './copy/git.js'
import { findSource, readSource, type Source } from './copy/source.js'
import { Frontier } from './crawl/frontier.js'
import { checkPages, crawl } from './crawl/index.js'
import { NO_ANSWER, request, type Headers } from './crawl/request.js'
import type { PageResult, Verification } from './model.js'
import { sweep, track } from './system/leftovers.js'

export interface Options {
  dir: string
  base: string
  urls: string[]
  headers: Headers
  limit: number
  browser: boolean
  allowedOrigins: string[]
}

export interface Progress {
  stage: (text: string) => void
  step: (text: string) => void
}

/** One side does not build or does not start. */
export class SideFailure extends Error {
  constructor(
    readonly side: 'before' | 'after',
    readonly stage: AppFailure['stage'],
    readonly output: string,
  ) {
    super(`The side "${side}" does not ${stage}.`)
  }
}

/** What a run has opened, to be closed when it ends. */
interface Run {
  options: Options
  source: Source
  progress: Progress
  scratch: string
  /** Sends the temporary files of builds, servers and the browser into `scratch`. */
  env: NodeJS.ProcessEnv
  closers: (() => Promise<unknown>)[]
}

async function serve(
  run: Run,
  name: 'before' | 'after' | 'again',
  write: (copy: string) => Promise<void>,
): Promise<Side> {
  const { options, source, progress, scratch, env, closers } = run
  const label = name === 'after' ? 'the working tree' : `${options.base} (${source.commit.slice(0, 7)})`
  const copy = join(scratch, name)
  progress.stage(
    name === 'again' ? `Building ${label} again, to see what changes with every build…` : `Building ${label}…`,
  )
  try {
    progress.step('Copying the files…')
    await write(copy)
    progress.step('Running the build…')
    const side = await (await buildSide(copy, source.folder, env))()
    closers.push(side.stop)
    // Next.js says that it is ready before it has read its config and run `instrumentation`.
    const { status } = await request(side, `${side.build.basePath}/_next/static/`, {})
    if (status[0] === NO_ANSWER) throw new AppFailure('start', side.output?.() ?? '')
    return side
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOSPC')
      throw new Refusal(
        `${tmpdir()} has no room for two copies of the app and its packages. TMPDIR can name another folder.`,
      )
    if (!(error instanceof AppFailure)) throw error
    throw new SideFailure(name === 'after' ? 'after' : 'before', error.stage, error.output.replaceAll(copy, source.top))
  }
}

async function openBrowser({ options, env, closers }: Run): Promise<Viewer> {
  const signals = { handleSIGINT: false, handleSIGTERM: false, handleSIGHUP: false }
  const browser = await launchBrowser(options.dir, { ...signals, env: { ...process.env, ...env } })
  closers.push(() => browser.close())
  const viewer = await openViewer(browser, options.headers, options.allowedOrigins)
  closers.push(viewer.close)
  return viewer
}

async function notesOn({ options, source: { top, folder, commit } }: Run): Promise<string[]> {
  const notes = []
  if (await isUnchanged(top, commit))
    notes.push(`The working tree is the same as ${options.base}. If the migration is committed, use --base HEAD~1.`)
  if (hasCustomServer(join(top, folder)))
    notes.push("The app's own server is not used: both sides run on `next start`.")
  return notes
}

async function compare(run: Run): Promise<Verification> {
  const { options, source, progress } = run
  const { headers, limit, urls } = options
  // First, so that a missing browser costs no build.
  const viewer = options.browser ? await openBrowser(run) : undefined
  const notes = await notesOn(run)
  for (const note of notes) progress.stage(note)
  const copier = await readSource(source)
  const before = await serve(run, 'before', copier.base)
  const after = await serve(run, 'after', copier.workingTree)

  progress.stage(`Comparing the pages${viewer ? ', also in the browser' : ''}…`)
  const builds = { before: before.build, after: after.build }
  const frontier = new Frontier(builds, { urls, limit, isSignedIn: Object.keys(headers).length > 0 })
  const check: Check = { sides: { before: [before], after }, headers, viewer }
  let count = 0
  const checked = await crawl(frontier, check, (url) => progress.step(`${counted(++count, 'URL')}: ${url}`))

  const doubtful = checked.filter(({ isDoubtful }) => isDoubtful).map(({ result }) => result.url)
  // If this build fails, the differences stand as they were seen.
  const again = doubtful.length > 0 && (await serve(run, 'again', copier.base).catch(() => undefined))
  if (again) {
    check.sides.before.push(again)
    checked.push(...(await checkPages(doubtful, check, progress.step)))
  }

  const visited = new Map<string, PageResult[]>()
  for (const [url, page] of new Map(checked.map(({ result }) => [result.url, result]))) {
    const route = frontier.routeOf(url)
    visited.set(route, [...(visited.get(route) ?? []), page])
  }
  const routes = compareRoutes(builds, visited)
  return {
    base: { ref: options.base, commit: source.commit },
    hasBrowser: options.browser,
    routes,
    routesWithoutUrl: routes
      .filter(({ route, pages }) => route.includes('[') && pages.length === 0)
      .map(({ route }) => route),
    limit,
    beyondLimit: frontier.beyondLimit,
    skipped: [...frontier.skipped].sort(),
    blockedOrigins: [...(viewer?.blockedOrigins ?? [])].sort(),
    notes,
  }
}

/** Builds and serves a commit and the working tree from temporary copies, and compares what they answer. */
export async function verify(options: Options, progress: Progress): Promise<Verification> {
  const source = await findSource(options.dir, options.base)
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'pages-to-app-')))
  const untrack = track('folders', scratch)
  const temp = join(scratch, 'tmp')
  const run: Run = { options, source, progress, scratch, env: { TMPDIR: temp, TEMP: temp, TMP: temp }, closers: [] }
  try {
    mkdirSync(temp)
    return await compare(run)
  } finally {
    await Promise.allSettled(run.closers.map((close) => close()))
    sweep({ groups: [], folders: [scratch] })
    untrack()
  }
}
