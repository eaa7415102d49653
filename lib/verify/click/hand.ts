import { setTimeout as sleep } from 'node:timers/promises'
import type { Cookie } from 'playwright-core'
import { errorLines, linesOf } from '../browser/look.js'
import { evaluate, settle, watchRequests } from '../browser/settle.js'
import type { Tab } from '../browser/tab.js'
import { plainTitle } from '../crawl/html.js'
import { spellingOf } from '../crawl/urls.js'
import type { Observed } from '../model.js'
import { CONTROLS, elementOf, pointOf, SCENE, type Scene } from './in-page.js'
import { intercept, noEffects, routeRunBy, type Rules, type Target } from './intercept.js'
import { controlsOf, keyOf, type Control, type Step } from './steps.js'

const PACE = { calmSteps: 3, maxRestless: 1500, maxWait: 10_000 }
/** A click on a page in an endless loop never returns. */
const MAX_ACT = 35_000
const ACTION = { force: true, timeout: 5000 }
/** A longer value is a token or an id: another in each session, and not to be printed. */
const MAX_COOKIE = 16
// next/font names its classes by a hash, and a root layout is where they belong.
const FONT_CLASS = /__(className|variable)(_|$)/

function cookieChanges(earlier: Cookie[], now: Cookie[]): string[] {
  const isIn = (cookies: Cookie[], { name, path, value }: Cookie, needsValue: boolean): boolean =>
    cookies.some((other) => other.name === name && other.path === path && (!needsValue || other.value === value))
  const describe = ({ name, value, httpOnly }: Cookie): string =>
    httpOnly || value.length > MAX_COOKIE ? `${name} is set` : `${name} is set to "${value}"`
  return [
    ...now.filter((cookie) => !isIn(earlier, cookie, true)).map(describe),
    ...earlier.filter((cookie) => !isIn(now, cookie, false)).map(({ name }) => `${name} is removed`),
  ].sort()
}

/** Takes steps in one tab of one side, and reads what each led to. */
export class Hand {
  #effects = noEffects()
  #cookies: Cookie[] = []
  #from = ''
  #isHung = false
  readonly #pending

  private constructor(
    private readonly tab: Tab,
    private readonly side: Target,
  ) {
    this.#pending = watchRequests(tab.page, (request) => routeRunBy(request, side) !== undefined)
  }

  static async on(tab: Tab, side: Target, rules: Rules): Promise<Hand> {
    const hand = new Hand(tab, side)
    await intercept(tab.page, side, rules, () => hand.#effects)
    return hand
  }

  async controls(): Promise<Control[]> {
    return (await evaluate<Control[]>(this.tab.page, CONTROLS)) ?? []
  }

  /** Whether the step's first control is there, and nothing covers it. */
  async reaches(step: Step): Promise<boolean> {
    const [control] = controlsOf(step)
    return !control || (await evaluate(this.tab.page, pointOf(control))) !== undefined
  }

  /** Takes the step, and waits until the page is calm. */
  async take(step: Step): Promise<void> {
    const { page, errors } = this.tab
    this.#cookies = await page.context().cookies()
    this.#from = this.#addressOf(page.url())
    this.#effects = noEffects()
    errors.length = 0
    // A page may navigate, hang or drop the control in the middle of a step. What it shows then is compared.
    const acted = this.#act(step).catch(() => {})
    this.#isHung = await Promise.race([acted.then(() => false), sleep(MAX_ACT, true, { ref: false })])
    await this.settle()
  }

  async settle(): Promise<void> {
    if (!this.#isHung) await settle(this.tab, this.#pending, SCENE, PACE)
  }

  /** The page as it is now, and what has happened since the last step began. */
  async observe(): Promise<Observed> {
    const { page, errors } = this.tab
    const scene = this.#isHung ? undefined : await evaluate<Scene>(page, SCENE)
    const cookies = await page.context().cookies()
    const lines = (text?: string): string[] => linesOf(this.side.neutral(text ?? ''))
    const { requests, opens, runs, loads } = this.#effects
    return {
      from: this.#from,
      historyIndex: scene?.historyIndex ?? 0,
      transparent: lines(scene?.transparent),
      transparentInView: lines(scene?.transparentInView),
      'click-control': [],
      'click-url': [this.#addressOf(scene?.url ?? page.url())],
      'click-title': lines(plainTitle(scene?.title ?? '')),
      'click-text': scene ? lines(scene.text) : ['(The page does not answer.)'],
      'click-fields': scene?.fields.map((field) => lines(field).join(' ')) ?? [],
      'click-classes': scene?.classes.filter((name) => !FONT_CLASS.test(name)).sort() ?? [],
      'click-cookies': cookieChanges(this.#cookies, cookies),
      'click-errors': errorLines(errors, this.side.neutral),
      'click-loads': Array.from({ length: loads }, () => 'a new document'),
      'click-requests': requests.toSorted(),
      'click-opens': [...opens],
      'click-runs': [...new Set(runs)].sort(),
    }
  }

  /** In place of `take` and `observe`, for a step that `reaches` denies. */
  async observeMissing(step: Step): Promise<Observed> {
    return { ...(await this.observe()), 'click-control': controlsOf(step).slice(0, 1).map(keyOf) }
  }

  screenshot(): Promise<Buffer | undefined> {
    return this.tab.page.screenshot({ timeout: 5000 }).catch(() => undefined)
  }

  close(): Promise<void> {
    return this.tab.close()
  }

  #addressOf(url: string): string {
    return spellingOf(this.side.neutral(url), '/')
  }

  async #act(step: Step): Promise<unknown> {
    const { page } = this.tab
    switch (step.action) {
      case 'open':
        return page.goto(this.side.origin + step.url, { waitUntil: 'commit', timeout: 30_000 })
      case 'back':
      case 'forward':
        return evaluate(page, `history.${step.action}()`)
      case 'click':
        return this.#click(step.control)
      case 'enter':
        await evaluate(page, `${elementOf(step.control)}.focus()`)
        return page.keyboard.press('Enter')
      case 'fill':
        for (const field of step.fields) await this.#fill(field)
    }
  }

  async #click(control: Control): Promise<void> {
    const { page } = this.tab
    const point = await evaluate<{ x: number; y: number }>(page, pointOf(control))
    if (!point) return
    await page.mouse.click(point.x, point.y)
    // Left where it is, the mouse would hover over whatever the next page has there.
    await page.mouse.move(0, 0)
  }

  async #fill(field: Control): Promise<void> {
    if (field.role === 'checkbox') return this.#click(field)
    const element = (await this.tab.page.evaluateHandle(elementOf(field))).asElement()
    if (field.role === 'combobox') await element?.selectOption({ label: field.sample! }, ACTION)
    else await element?.fill(field.sample!, ACTION)
  }
}
