'use client'

// next/head does nothing under app/, and React shows every <title> and <meta>.
// With this <Head> the last tag of a kind wins, as it did.
import NextHead from 'next/head'
import { usePathname, useServerInsertedHTML } from 'next/navigation'
import * as React from 'react'
import { HAS_PAGES, HEAD_HAS_STYLES, HEAD_HAS_VIEWPORT } from '../facts'

type Props = React.PropsWithChildren<object>
type Tag = React.ReactElement<Props & Record<string, unknown>>
type Mounted = Partial<{ tags: Tag[] }>

function toTags(children: React.ReactNode): Tag[] {
  return React.Children.toArray(children).flatMap((tag) => {
    if (!React.isValidElement<Tag['props']>(tag)) return []
    return tag.type === React.Fragment ? toTags(tag.props.children) : [tag]
  })
}

// React marks a key that was written out with `$`.
const keyOf = ({ key }: Tag) => key?.split('$').slice(1).join('$')

function replaces(later: Tag, tag: Tag): boolean {
  const { type, props } = tag
  if (keyOf(tag) && keyOf(tag) === keyOf(later)) return true
  if (type !== later.type) return false
  if (type !== 'meta') return type === 'title' || type === 'base'
  const names = ['httpEquiv', 'itemProp', ...(keyOf(tag) ? [] : ['name'])]
  return names.some((name) => props[name] && props[name] === later.props[name])
}

// React leaves `<title>a {n}</title>` empty unless it gets one string.
const textOf = (tag: Tag) => (React.Children.toArray(tag.props.children) as string[]).join('')

// Any other tag is only served.
const isLive = ({ type }: Tag) => typeof type === 'string' && type !== 'noscript'

function toElement(tag: Tag): Element {
  const element = document.createElement(tag.type as string)
  element.textContent = textOf(tag)
  element.setAttribute('data-head', '')
  for (const [prop, value] of Object.entries(tag.props)) {
    const name = { className: 'class', httpEquiv: 'http-equiv' }[prop] ?? prop
    if (prop === 'children' || value === false || value == null) continue
    if (prop === 'dangerouslySetInnerHTML') element.innerHTML = (value as { __html: string }).__html
    else if (typeof value !== 'function') element.setAttribute(name, value === true ? '' : (value as string))
  }
  return element
}

function updateDocument(tags: Tag[]): void {
  const stale = Array.from(document.head.querySelectorAll('[data-head]'))
  for (const tag of tags.filter(isLive)) {
    const element = toElement(tag)
    const index = stale.findIndex((old) => old.isEqualNode(element))
    if (index >= 0) stale.splice(index, 1)
    else document.head[tag.type === 'title' ? 'prepend' : 'append'](element)
  }
  stale.forEach((element) => element.remove())
  if (HEAD_HAS_VIEWPORT) {
    // React fails if the viewport tag of Next.js is removed, so it is renamed.
    const own = document.querySelector('meta[name="viewport"][data-head]')
    const next = document.querySelector('meta[name$="viewport"]:not([data-head])')
    next?.setAttribute('name', own ? 'old-viewport' : 'viewport')
  }
}

function createStore() {
  let heads: Mounted[] = []
  const justMounted: Mounted[] = []
  let isChanged = false
  function tags(): Tag[] {
    heads = heads.concat(justMounted.splice(0)).filter((head) => head.tags)
    const all = heads.flatMap((head) => head.tags ?? [])
    const isLast = (tag: Tag, index: number) => !all.slice(index + 1).some((later) => replaces(later, tag))
    // Next.js writes the charset itself.
    return all.filter(isLast).filter(({ props }) => !props.charSet)
  }
  function set(head: Mounted, children?: React.ReactNode): void {
    // Effects run in tree order: those that just mounted come before this one.
    const index = heads.indexOf(head)
    if (index >= 0) heads.splice(index, 0, ...justMounted.splice(0))
    else if (!justMounted.includes(head)) justMounted.push(head)
    head.tags = children === undefined ? undefined : toTags(children)
    isChanged = true
  }
  function flush(isForced = false): void {
    if (isChanged || isForced) updateDocument(tags())
    isChanged = false
  }
  return { tags, set, flush }
}

const Store = React.createContext<ReturnType<typeof createStore> | null>(null)

export function HeadProvider({ children }: Props) {
  const [store] = React.useState(createStore)
  const isServed = React.useRef(false)
  const pathname = usePathname()
  useServerInsertedHTML(() => {
    // This runs for each part of the stream, and only the first has the head.
    if (isServed.current) return null
    isServed.current = true
    return store.tags().map((tag, key) => {
      const text = isLive(tag) ? textOf(tag) || null : tag.props.children
      if (HEAD_HAS_VIEWPORT && tag.props.name === 'viewport') return null
      return React.cloneElement(tag, { key, 'data-head': '' }, text)
    })
  })
  if (HEAD_HAS_STYLES) React.useLayoutEffect(restoreCascade, [])
  React.useLayoutEffect(() => store.flush(true), [store, pathname])
  return <Store.Provider value={store}>{children}</Store.Provider>
}

// The app's CSS overrides a <Head>'s styles, which the server writes last.
function restoreCascade(): void {
  const own = '[data-precedence] ~ [data-head]:is(style, [rel="stylesheet"])'
  const styles = Array.from(document.querySelectorAll(own))
  document.querySelector('[data-precedence]')?.before(...styles)
}

export default function Head({ children = null }: Props) {
  const store = React.useContext(Store)
  const [head] = React.useState<Mounted>({})
  // The server runs no effects.
  if (typeof window === 'undefined') store?.set(head, children)
  React.useLayoutEffect(() => {
    store?.set(head, children)
    return () => store?.set(head)
  })
  React.useEffect(() => {
    store?.flush()
    return () => store?.flush()
  })
  return HAS_PAGES && !store ? <NextHead>{children}</NextHead> : null
}
