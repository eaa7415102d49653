// Keeps the document's head in step with the mounted <Head>s. Their tags are marked `data-head`.
import { fingerprintOf, isLive, textOf } from './head-tags'
import type { Tag } from './head-tags'

const ATTRIBUTES: Record<string, string> = { className: 'class', httpEquiv: 'http-equiv' }

const all = (selector: string): Element[] => Array.from(document.querySelectorAll(selector))

function toElement(tag: Tag): Element {
  const element = document.createElement(tag.type as string)
  const { dangerouslySetInnerHTML, ...props } = tag.props
  Object.entries(props).forEach(([name, value]) => {
    if (name === 'children' || value == null || value === false || typeof value === 'function') return
    element.setAttribute(ATTRIBUTES[name] ?? name, value === true ? '' : String(value))
  })
  element.setAttribute('data-head', fingerprintOf(tag))
  if (dangerouslySetInnerHTML) element.innerHTML = (dangerouslySetInnerHTML as { __html?: string }).__html ?? ''
  else element.textContent = textOf(tag)
  return element
}

/** Whether `metadata` gave the page this tag. */
function isInMetadata({ type, props }: Tag): boolean {
  const selector = type === 'title' ? 'title:not(svg *)' : `meta[name="${props.name}"]`
  return all(`${selector}:not([data-head])`).length > 0
}

/** React fails if a node of its own is removed, so a tag from `metadata` is only switched off. */
function outrankMetadata(): void {
  const [first] = all('head > title')
  const [own] = all('head > title[data-head]')
  if (first && own && first !== own) first.before(own)
  for (const name of ['description', 'viewport']) {
    const isReplaced = all(`meta[name="${name}"][data-head]`).length > 0
    const [from, to] = isReplaced ? ['name', 'data-replaced'] : ['data-replaced', 'name']
    for (const meta of all(`meta[${from}="${name}"]:not([data-head])`)) {
      meta.removeAttribute(from)
      meta.setAttribute(to, name)
    }
  }
}

export function updateHead(tags: Tag[], defaults: Tag[]): void {
  const stale = all('head > [data-head]')
  for (const tag of defaults.filter((item) => !isInMetadata(item)).concat(tags.filter(isLive))) {
    const fingerprint = fingerprintOf(tag)
    const index = stale.findIndex((element) => element.getAttribute('data-head') === fingerprint)
    if (index >= 0) stale.splice(index, 1)
    else document.head.append(toElement(tag))
  }
  stale.forEach((element) => element.remove())
  outrankMetadata()
}

/** The app's own CSS overrides a stylesheet from <Head>, but the server can only write that one last. */
export function restoreCascade(): void {
  const [appStyles] = all('head > [data-precedence]')
  appStyles?.before(...all('head > [data-precedence] ~ [data-head]:is(style, [rel="stylesheet"])'))
}
