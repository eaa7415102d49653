import { mkdirSync, mkdtempSync, realpathSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { counted, printable } from '../report/display.js'
import { Refusal } from '../run/refusal.js'
import { AppFailure } from './app/build.js'
import { foldersUpFrom } from './app/scripts.js'
import { findSecrets, secretsInScripts, type Secret } from './app/secrets.js'
import { buildSide, type Side } from './app/side.js'
import { hasCustomServer } from './app/start.js'
import { launchBrowser } from './browser/find.js'
import { openViewer, type Viewer } from './browser/viewer.js'
import type { Check } from './check-page.js'
import { clickThrough } from './click/index.js'
import { redact, reportLeaks } from './compare/leaks.js'
import { compareRoutes } from './compare/routes.js'
import { isUnchanged } from './copy/git.js'
import { findSource, readSource, type Source } from './copy/source.js'
import { isInside } from './copy/working-tree.js'
import { Frontier } from './crawl/frontier.js'
import { checkPages, crawl } from './crawl/index.js'
import { NO_ANSWER, request, type Headers } from './crawl/request.js'
import { compareSitemaps } from './crawl/sitemap.js'
import type { Change, PageResult, RouteResult, Verification } from './model.js'
import { sweep, track } from './system/leftovers.js'

export interface Options {
  dir: string
  base: string
  urls: string[]
  headers: Headers
  limit: number
  browser: boolean
  click: boolean
  /** The most controls that `click` tries. */
  clickLimit: number
  /** The seconds for which a build may print nothing. */
  buildTimeout: number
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
  secrets: Secret[]
  scratch: string
  /** Sends the temporary files of builds, servers and the browser into `scratch`. */
  env: NodeJS.ProcessEnv
  closers: (() => Promise<unknown>)[]
}

const QUIET_LINES = 10

async function serve(
  run: Run,
  name: 'before' | 'after' | 'again',
  write: (copy: string) => Promise<void>,
): Promise<Side> {
  const { options, source, progress, secrets, scratch, env, closers } = run
  const label = name === 'after' ? 'the working tree' : `${options.base} (${source.commit.slice(0, 7)})`
  const copy = join(scratch, name)
  progress.stage(
    name === 'again' ? `Building ${label} again, to see what changes with every build…` : `Building ${label}…`,
  )
  const seconds = options.buildTimeout
  const onQuiet = (silence: number, output: string): void => {
    progress.stage(
      `The build has printed nothing for ${silence} s. It is ended at ${seconds} s, or at --build-timeout. Its last output:`,
    )
    for (const line of output.trimEnd().split(/\r?\n/).slice(-QUIET_LINES)) progress.stage(`  ${printable(line)}`)
  }
  try {
    progress.step('Copying the files…')
    await write(copy)
    progress.step('Running the build…')
    const start = await buildSide(copy, source.folder, env, { seconds, onQuiet })
    const side = { ...(await start()), secrets }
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

/** A row for what belongs to no route, if it has changed. */
const rowFor = (route: string, changes: Change[]): RouteResult[] =>
  changes.length > 0 ? [{ route, rendering: {}, changes, pages: [] }] : []

async function compare(run: Run): Promise<Verification> {
  const { options, source, progress, secrets } = run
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
  const isSignedIn = Object.keys(headers).length > 0
  const frontier = new Frontier(builds, { urls, limit, isSignedIn })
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

  const pages = [...new Map(checked.map((page) => [page.result.url, page])).values()]
  const site = { routeOf: frontier.routeOf.bind(frontier), mayAct: frontier.mayAct.bind(frontier), isSignedIn }
  const sides = { before, after }
  const sitemap = await compareSitemaps(sides, headers, site.mayAct)
  const leaks = reportLeaks(pages, {
    before: secretsInScripts(before.build.distDir, secrets),
    after: secretsInScripts(after.build.distDir, secrets),
  })

  let clicks
  if (viewer && options.click) {
    progress.stage(`Trying up to ${counted(options.clickLimit, 'control')} on both sides…`)
    clicks = await clickThrough(pages, { sides, viewer, site, limit: options.clickLimit, onProgress: progress.step })
  }

  const visited = new Map<string, PageResult[]>()
  for (const { result } of pages) {
    const route = frontier.routeOf(result.url)
    visited.set(route, [...(visited.get(route) ?? []), result])
  }
  const routes = [
    ...compareRoutes(builds, visited),
    ...rowFor('(scripts)', leaks.inScripts),
    ...rowFor('(sitemap)', sitemap),
  ]
  const verification = {
    base: { ref: options.base, commit: source.commit },
    hasBrowser: options.browser,
    clicks,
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
  return redact(
    verification,
    secrets.filter(({ name }) => leaks.names.has(name)),
  )
}

/** Builds and serves a commit and the working tree from temporary copies, and compares what they answer. */
export async function verify(options: Options, progress: Progress): Promise<Verification> {
  const source = await findSource(options.dir, options.base)
  const folders = foldersUpFrom(join(source.top, source.folder)).filter((folder) => isInside(source.top, folder))
  const secrets = findSecrets(folders.reverse(), process.env)
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'pages-to-app-')))
  const untrack = track('folders', scratch)
  const temp = join(scratch, 'tmp')
  const run: Run = {
    options,
    source,
    progress,
    secrets,
    scratch,
    env: { TMPDIR: temp, TEMP: temp, TMP: temp },
    closers: [],
  }
  try {
    mkdirSync(temp)
    return await compare(run)
  } finally {
    await Promise.allSettled(run.closers.map((close) => close()))
    sweep({ groups: [], folders: [scratch] })
    untrack()
  }
}
