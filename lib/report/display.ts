import type pc from 'picocolors'

/** How a report is shown to a person. */
export interface Display {
  colors: ReturnType<typeof pc.createColors>
  /** The way from the current folder to the app, '' or 'apps/web/', so that a terminal can link paths. */
  prefix: string
}

/** Text from the app, without the control characters that a terminal would obey. */
export const printable = (text: string): string => text.replace(/\r$|\uFEFF/g, '').replace(/(?!\t)\p{Cc}/gu, '\uFFFD')

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`
