// Which of the tags in all mounted <Head>s are shown, by the rules of next/head.
import { Children, createElement, Fragment, isValidElement } from 'react'
import type { ReactElement, ReactNode } from 'react'

export type Tag = ReactElement<{ children?: ReactNode; [attribute: string]: unknown }>

export function toTags(children: ReactNode): Tag[] {
  return Children.toArray(children).flatMap((child) => {
    if (!isValidElement<Tag['props']>(child)) return []
    return child.type === Fragment ? toTags(child.props.children) : [child]
  })
}

/** Any other, such as <noscript> or a component, is only served. */
export const isLive = ({ type }: Tag): boolean =>
  typeof type === 'string' && /^(title|meta|base|link|style|script)$/.test(type)

export const textOf = ({ props }: Tag): string => Children.toArray(props.children).join('')

/** Of tags with one key, of titles, of bases and of metas for one thing, only the last is kept. */
export function lastOfEach(tags: Tag[]): Tag[] {
  const seen = new Set<string>()
  const repeats = (slot: string): boolean => seen.has(slot) || !seen.add(slot)
  const isLast = ({ type, key, props }: Tag): boolean => {
    // React marks a key that was written out with `$`.
    const ownKey = /\$(.*)/.exec(String(key))?.[1]
    const isReplaced = [ownKey !== undefined && repeats(`key ${ownKey}`)]
    if (type === 'title' || type === 'base') isReplaced.push(repeats(type))
    if (type === 'meta') {
      isReplaced.push(
        'name' in props && repeats(`name ${props.name}`) && ownKey === undefined,
        'httpEquiv' in props && repeats(`httpEquiv ${props.httpEquiv}`),
        'itemProp' in props && repeats(`itemProp ${props.itemProp}`),
        // Next.js writes the charset itself.
        'charSet' in props,
      )
    }
    return !isReplaced.includes(true)
  }
  return tags.slice().reverse().filter(isLast).reverse()
}

/** The same on the server and in the browser, so that a served script is known again and does not run twice. */
export function fingerprintOf(tag: Tag): string {
  const text = JSON.stringify([tag.type, textOf(tag), { ...tag.props, children: undefined }])
  let hash = 0
  for (let index = 0; index < text.length; index++) hash = (Math.imul(hash, 31) + text.charCodeAt(index)) >>> 0
  return hash.toString(36)
}

export function toServedTag(tag: Tag, key: number): ReactElement {
  const { type, props } = tag
  if (!isLive(tag)) return createElement(type, { ...props, key })
  // React leaves `<title>a {n}</title>` empty unless it gets one string.
  return createElement(type, { ...props, key, 'data-head': fingerprintOf(tag) }, textOf(tag) || undefined)
}
