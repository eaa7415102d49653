// Expressions that run in the page. They are text because this package compiles without the DOM's types.
import { STATE, type State } from '../browser/in-page.js'
import type { Control } from './steps.js'

/** Every enabled control that is rendered, in the order of the document, as `{ element, control }`. */
const FOUND = String.raw`(() => {
  const ROLES = /^(link|button|tab|switch|checkbox|radio|option|combobox|menuitem\w*)$/
  const INPUTS = { submit: 'button', button: 'button', image: 'button', reset: 'button', checkbox: 'checkbox',
    radio: 'radio', search: 'searchbox', number: 'spinbutton', hidden: '', file: '', range: '', color: '' }
  const TAGS = { A: 'link', BUTTON: 'button', SUMMARY: 'button', SELECT: 'combobox', TEXTAREA: 'textbox' }
  const SAMPLES = { email: 'sample@example.com', password: 'Sample-pass-123', tel: '2025550123', number: '2',
    url: 'https://example.com/', date: '2030-01-15', time: '10:30', month: '2030-01', week: '2030-W03',
    'datetime-local': '2030-01-15T10:30' }
  const roleOf = (element) => {
    if (element.tagName === 'INPUT') return INPUTS[element.type] ?? 'textbox'
    const role = element.getAttribute('role')
    return ROLES.test(role) ? role : TAGS[element.tagName]
  }
  const nameOf = (element, role) => {
    const labelledBy = (element.getAttribute('aria-labelledby') ?? '').split(' ')
    const isField = element.matches('input, select, textarea')
    const names = [
      labelledBy.map((id) => document.getElementById(id)?.textContent ?? '').join(' '),
      element.getAttribute('aria-label'),
      isField ? element.labels?.[0]?.innerText : element.innerText,
      isField && role === 'button' ? element.value : element.querySelector('[alt]')?.alt,
      ...['title', 'placeholder', 'name'].map((name) => element.getAttribute(name)),
    ]
    const name = names.map((text) => text?.replace(/\s+/g, ' ').trim()).find(Boolean) ?? ''
    return name.replaceAll(location.host, location.hostname).slice(0, 60)
  }
  const sampleOf = (element, role) => {
    if (element.tagName === 'SELECT')
      return [...element.options].find((option) => option.value && !option.selected && !option.disabled)?.label
    if (role === 'checkbox') return element.required && !element.checked ? 'on' : undefined
    if (!element.matches('input, textarea') || !/box|spin/.test(role)) return undefined
    if (element.min) return element.min
    const sample = SAMPLES[element.type] ?? (/e-?mail/i.test(element.name + element.id) ? SAMPLES.email : 'Sample text')
    return sample.padEnd(element.minLength, 'x').slice(0, element.maxLength > 0 ? element.maxLength : undefined)
  }
  const counts = new Map()
  return [...document.querySelectorAll('a[href], button, summary, input, select, textarea, [role]')].flatMap((element) => {
    const role = roleOf(element)
    const isOff = element.matches(':disabled, [readonly], [aria-disabled=true], a[download], a[target=_blank]')
    if (!role || isOff || element.closest('[inert], [aria-hidden=true]')) return []
    if (!element.checkVisibility({ visibilityProperty: true })) return []
    const name = nameOf(element, role)
    const nth = counts.get(role + name) ?? 0
    counts.set(role + name, nth + 1)
    const control = { role, name, nth, sample: sampleOf(element, role),
      href: element.closest('a[href]')?.getAttribute('href').replace(location.host, location.hostname),
      form: element.form ? [...document.forms].indexOf(element.form) : undefined,
      isSubmit: Boolean(element.form) && /^(submit|image)$/.test(element.type),
      isInLayout: Boolean(element.closest('header, nav, footer')) }
    return { element, control }
  })
})()`

export const CONTROLS = `${FOUND}.map(({ control }) => control)`

export const elementOf = ({ role, name, nth }: Control): string =>
  `${FOUND}.filter(({ control }) => control.role === ${JSON.stringify(role)} && control.name === ${JSON.stringify(name)})[${nth}]?.element`

/** Scrolls to a control, and gives a point at which the mouse hits it. Undefined if it is gone or covered. */
export const pointOf = (control: Control): string => `((element) => {
  if (!element) return undefined
  // A styled checkbox hides its input, and is pressed through its label.
  const targets = [element, ...(element.labels ?? [])]
  for (const block of ['nearest', 'center']) {
    element.scrollIntoView({ block, inline: 'nearest', behavior: 'instant' })
    for (const box of targets.flatMap((target) => [...target.getClientRects()])) {
      const point = { x: box.x + box.width / 2, y: box.y + box.height / 2 }
      const hit = document.elementFromPoint(point.x, point.y)
      if (targets.some((target) => target.contains(hit))) return point
    }
  }
})(${elementOf(control)})`

/** `STATE`, with what a step can change besides. */
export const SCENE = String.raw`(() => {
  const state = ${STATE}
  const transparent = []
  const findTransparent = (parent) => {
    for (const element of parent.children) {
      const { opacity, display } = getComputedStyle(element)
      if (display === 'none' || !(element instanceof HTMLElement)) continue
      if (Number(opacity) < 0.02) transparent.push(element)
      else findTransparent(element)
    }
  }
  findTransparent(document.documentElement)
  const isInView = (element) => {
    const { top, bottom } = element.getBoundingClientRect()
    return bottom > 0 && top < innerHeight
  }
  const textOf = (elements) => elements.map((element) => element.innerText).join('\n')
  const valueOf = (field) => (/^(checkbox|radio)$/.test(field.type) ? (field.checked ? 'ticked' : '') : field.value)
  const isBrief = (animation) => animation.playState === 'running' && animation.effect?.getComputedTiming().endTime <= 1000
  return {
    ...state,
    transparent: textOf(transparent),
    transparentInView: textOf(transparent.filter(isInView)),
    fields: [...document.querySelectorAll('input, textarea, select')]
      .filter((field) => field.checkVisibility() && !/^(submit|button|reset)$/.test(field.type) && valueOf(field))
      .map((field) => (field.ariaLabel || field.name || field.placeholder || field.type) + ': ' + valueOf(field)),
    classes: [document.documentElement, document.body].flatMap((element) =>
      [...(element?.classList ?? [])].map((name) => '<' + element.localName + '> ' + name)),
    historyIndex: self.navigation?.currentEntry?.index ?? 0,
    motion: [...document.querySelectorAll('[style*=opacity]')].map((element) => element.style.opacity).join() +
      document.getAnimations().filter(isBrief).map((animation) => animation.currentTime),
  }
})()`

export interface Scene extends State {
  /** The text of the elements whose opacity is 0, which `text` includes. */
  transparent: string
  transparentInView: string
  fields: string[]
  classes: string[]
  historyIndex: number
  /** Differs from one moment to the next while something fades in or out. */
  motion: string
}
