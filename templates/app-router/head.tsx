'use client'

// next/head does nothing under app/, and React shows every <title> and <meta> that is rendered.
// With this <Head> the last tag of a kind wins, as it did. Where no two overlap, plain tags or `metadata` do.
import NextHead from 'next/head'
import { usePathname, useServerInsertedHTML } from 'next/navigation'
import * as React from 'react'
import { HAS_PAGES } from '../facts'

interface Props {
  children?: React.ReactNode
}
type Tag = React.ReactElement<Props & Record<string, unknown>>
interface Mounted {
  tags?: Tag[]
}

const toTags = (children: React.ReactNode): Tag[] =>
  React.Children.toArray(children)
    .filter((child): child is Tag => React.isValidElement(child))
    .flatMap((tag) => (tag.type === React.Fragment ? toTags(tag.props.children) : tag))

// React marks a key that was written out with `$`.
const keyOf = ({ key }: Tag) => key?.split('$').slice(1).join('$')

function replaces(later: Tag, tag: Tag): boolean {
  if (keyOf(tag) && keyOf(tag) === keyOf(later)) return true
  if (tag.type !== 'meta') return tag.type === later.type && (tag.type === 'title' || tag.type === 'base')
  const names = keyOf(tag) ? ['httpEquiv', 'itemProp'] : ['name', 'httpEquiv', 'itemProp']
  return names.some((name) => tag.props[name] && tag.props[name] === later.props[name])
}

// React leaves `<title>a {n}</title>` empty unless it gets one string.
const textOf = (tag: Tag) => (React.Children.toArray(tag.props.children) as string[]).join('')

// Any other tag is only served.
const isLive = ({ type }: Tag) => typeof type === 'string' && type !== 'noscript'

function toElement(tag: Tag): Element {
  const element = document.createElement(tag.type as string)
  element.textContent = textOf(tag)
  for (const [name, value] of Object.entries<unknown>({ ...tag.props, children: null, 'data-head': '' })) {
    const attribute = { className: 'class', httpEquiv: 'http-equiv' }[name] ?? name
    if (typeof value === 'string' || typeof value === 'number') element.setAttribute(attribute, String(value))
    else if (value === true) element.setAttribute(attribute, '')
    else if (value && name === 'dangerouslySetInnerHTML') element.innerHTML = (value as { __html: string }).__html
  }
  return element
}

function updateDocument(tags: Tag[]): void {
  const stale = Array.from(document.head.querySelectorAll('[data-head]'))
  for (const element of tags.filter(isLive).map(toElement)) {
    const index = stale.findIndex((old) => old.isEqualNode(element))
    if (index >= 0) stale.splice(index, 1)
    else document.head[element.tagName === 'TITLE' ? 'prepend' : 'append'](element)
  }
  stale.forEach((element) => element.remove())
  // Next.js always has a viewport tag. React fails if that is removed, so it is only switched off.
  const builtIn = document.querySelector('meta[name$="viewport"]:not([data-head])')
  builtIn?.setAttribute('name', tags.some(({ props }) => props.name === 'viewport') ? 'old-viewport' : 'viewport')
}

function createStore() {
  let heads: Mounted[] = []
  const justMounted: Mounted[] = []
  let isChanged = false
  const tags = () => {
    heads = heads.concat(justMounted.splice(0)).filter((head) => head.tags)
    // Next.js writes the charset itself.
    const all = heads.flatMap((head) => head.tags ?? []).filter(({ props }) => !props.charSet)
    return all.filter((tag, index) => !all.slice(index + 1).some((later) => replaces(later, tag)))
  }
  const set = (head: Mounted, own?: Tag[]) => {
    // Effects run in tree order, so the <Head>s that have just mounted come before one that renders again.
    if (heads.includes(head)) heads.splice(heads.indexOf(head), 0, ...justMounted.splice(0))
    else if (!justMounted.includes(head)) justMounted.push(head)
    head.tags = own
    isChanged = true
  }
  const flush = (isForced = false) => {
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
    // This is called for each part of the stream, and only the first has the head.
    const tags = isServed.current ? [] : store.tags().filter(({ props }) => props.name !== 'viewport')
    isServed.current = true
    return tags.map((tag, key) =>
      isLive(tag)
        ? React.createElement(tag.type, { ...tag.props, key, 'data-head': '' }, textOf(tag) || undefined)
        : React.cloneElement(tag, { key }),
    )
  })
  React.useLayoutEffect(() => {
    // The app's own CSS overrides the styles of a <Head>, which the server can only write last.
    const styles = document.querySelectorAll('[data-precedence] ~ [data-head]:is(style, [rel="stylesheet"])')
    document.querySelector('[data-precedence]')?.before(...Array.from(styles))
  }, [])
  React.useLayoutEffect(() => store.flush(true), [store, pathname])
  return <Store.Provider value={store}>{children}</Store.Provider>
}

export default function Head({ children }: Props) {
  const store = React.useContext(Store)
  const [head] = React.useState<Mounted>({})
  // The server runs no effects.
  if (typeof window === 'undefined') store?.set(head, toTags(children))
  React.useLayoutEffect(() => {
    store?.set(head, toTags(children))
    return () => store?.set(head)
  })
  React.useEffect(() => {
    store?.flush()
    return () => store?.flush()
  })
  return HAS_PAGES && !store ? <NextHead>{children}</NextHead> : null
}
