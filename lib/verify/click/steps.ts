/** Something on a page that a visitor can press or fill in. */
export interface Control {
  role: string
  name: string
  /** How many controls before it have the same role and name. */
  nth: number
  /** Where a link leads, as written. */
  href?: string
  /** The position of its `<form>` in the document. */
  form?: number
  isSubmit?: boolean
  /** What to type in a field, or the label of the option to choose. */
  sample?: string
  /** It is in a `<header>`, `<nav>` or `<footer>`, which many pages share. */
  isInLayout?: boolean
}

export type Step =
  | { action: 'open'; url: string }
  | { action: 'click' | 'enter'; control: Control }
  | { action: 'fill'; fields: Control[] }
  | { action: 'back' | 'forward' }

export const keyOf = ({ role, name, nth }: Control): string =>
  `${role} ${name ? `"${name}"` : 'with no name'}${nth > 0 ? ` (no. ${nth + 1})` : ''}`

export const controlsOf = (step: Step): Control[] =>
  'control' in step ? [step.control] : 'fields' in step ? step.fields : []

const describeFilling = (field: Control): string =>
  field.role === 'checkbox' ? `tick the ${keyOf(field)}` : `put "${field.sample}" in the ${keyOf(field)}`

/** The step as an instruction to someone who wants to see the result for themselves. */
export function describeStep(step: Step): string {
  switch (step.action) {
    case 'open':
      return `Open ${step.url}`
    case 'click':
      return `Click the ${keyOf(step.control)}`
    case 'enter':
      return `Press Enter in the ${keyOf(step.control)}`
    case 'fill':
      return step.fields
        .map(describeFilling)
        .join(', ')
        .replace(/^./, (letter) => letter.toUpperCase())
    case 'back':
      return 'Go Back'
    case 'forward':
      return 'Go Forward'
  }
}
