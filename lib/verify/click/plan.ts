import { SIGN_OUT, UNFILLED } from '../crawl/frontier.js'
import { targetOf } from '../crawl/urls.js'
import { controlsOf, keyOf, type Control, type Step } from './steps.js'

/** The steps that try one control, or one form. */
export type Task = Step[]

export interface Site {
  routeOf: (url: string) => string
  /** Whether a GET of this URL may do something. */
  mayAct: (url: string) => boolean
  isSignedIn: boolean
}

export interface StartPage {
  url: string
  status: string
  controls: Control[]
}

export interface Visit {
  url: string
  tasks: Task[]
}

/** Of the "Add to cart" buttons of a list one is enough, but icons with no name each do something else. */
const isWorthPressing = ({ name, nth }: Control): boolean => nth < (name ? 1 : 4)

export const isLinkTask = ([first]: Task): boolean => first!.action === 'click' && first!.control.href !== undefined

function formTasks(controls: Control[]): Task[] {
  const forms = new Set(controls.flatMap(({ sample, form }) => (sample === undefined ? [] : [form])))
  return [...forms].map((form): Task => {
    const own = controls.filter((control) => control.form === form)
    const fields = own.filter(({ sample }) => sample !== undefined).slice(0, 20)
    const fill: Step = { action: 'fill', fields }
    const submit = own.find(({ isSubmit }) => isSubmit)
    if (submit) return [fill, { action: 'click', control: submit }]
    const line = fields.findLast(({ role }) => role === 'textbox' || role === 'searchbox')
    return line ? [fill, { action: 'enter', control: line }] : [fill]
  })
}

/** One link to each route, and one more if it has a search or a hash. */
function linksIn(controls: Control[], url: string, site: Site): Control[] {
  const byKind = new Map<string, Control>()
  for (const control of controls) {
    const target = control.href === undefined ? undefined : targetOf(control.href, url)
    if (target === undefined || site.mayAct(target) || UNFILLED.test(target)) continue
    const route = site.routeOf(target)
    const isFile = route.startsWith('(') && /\.\w+(\?|$)/.test(target)
    const kind = [route, target === url, target.includes('?'), control.href!.includes('#')].join()
    if (!isFile && !byKind.has(kind)) byKind.set(kind, control)
  }
  return [...byKind.values()]
}

/** Forms, then buttons, then links: what the first two leave behind must last through a navigation. */
export function tasksOf(found: Control[], url: string, site: Site): Task[] {
  const controls = found.filter(({ name }) => !(site.isSignedIn && SIGN_OUT.test(name.replace(/ (?=out|off)/gi, ''))))
  const forms = formTasks(controls)
  const inForms = new Set(forms.flat().flatMap(controlsOf))
  const buttons = controls.filter(
    (control) => control.href === undefined && control.sample === undefined && !inForms.has(control),
  )
  const pressed = [...buttons.filter(isWorthPressing), ...linksIn(controls, url, site)]
  return [...forms, ...pressed.map((control): Task => [{ action: 'click', control }])]
}

/** The first item of each list, then the second of each, and so on. */
function inTurns<Item>(lists: Item[][]): Item[] {
  const length = Math.max(0, ...lists.map((list) => list.length))
  return Array.from({ length }, (_, index) => lists.flatMap((list) => list.slice(index, index + 1))).flat()
}

/** Chooses one page of each route, and at most `limit` tasks. The pages take turns, and new controls go first. */
export function planVisits(pages: StartPage[], site: Site, limit: number): { visits: Visit[]; beyondLimit: number } {
  const byRoute = new Map<string, StartPage>()
  for (const page of pages) {
    const key = `${site.routeOf(page.url)} ${page.status}`
    if (page.controls.length > (byRoute.get(key)?.controls.length ?? -1)) byRoute.set(key, page)
  }
  const nameOf = (task: Task): string =>
    String(task.flatMap(controlsOf).map((control) => keyOf(control) + (control.href ?? '')))
  const seen = new Set<string>()
  // A link on a 404 page loads a document, so a shared menu is better tried from any other.
  const starts = [...byRoute.values()].sort((one, other) => Number(one.status) - Number(other.status))
  const candidates = starts.map(({ url, controls }) => {
    const all = tasksOf(controls, url, site)
    const fresh = all.filter((task) => !seen.has(nameOf(task)))
    for (const task of all) seen.add(nameOf(task))
    // A menu is tried once. A "Save" button may do something else on each page, and each page is left by some link.
    const isOwn = (task: Task): boolean => !isLinkTask(task) && !controlsOf(task[0]!)[0]!.isInLayout
    const leaves = (task: Task): boolean => isLinkTask(task) && targetOf(controlsOf(task[0]!)[0]!.href!, url) !== url
    const exit = fresh.some(leaves) ? undefined : all.find(leaves)
    return {
      url,
      all,
      fresh: inTurns([fresh.filter((task) => !isLinkTask(task)), fresh.filter(isLinkTask)]),
      repeated: all.filter((task) => !fresh.includes(task) && (isOwn(task) || task === exit)),
    }
  })
  const ranked = [
    ...inTurns(candidates.map(({ fresh }) => fresh)),
    ...inTurns(candidates.map(({ repeated }) => repeated)),
  ]
  const chosen = new Set(ranked.slice(0, limit))
  return {
    visits: candidates.map(({ url, all }) => ({ url, tasks: all.filter((task) => chosen.has(task)) })),
    beyondLimit: ranked.length - chosen.size,
  }
}
