import { parse, type DefaultTreeAdapterTypes as Tree } from 'parse5'

export type Element = Tree.Element

export const attributeOf = ({ attrs }: Element, wanted: string): string | undefined =>
  attrs.find(({ name }) => name === wanted)?.value

export const ownText = ({ childNodes }: Element): string =>
  childNodes.map((node) => ('value' in node ? node.value : '')).join('')

export const squeeze = (text: string): string => text.replace(/\s+/g, ' ').trim()

export function elementsIn(parent: Tree.ParentNode, found: Element[] = []): Element[] {
  for (const node of parent.childNodes) {
    if (!('tagName' in node)) continue
    found.push(node)
    elementsIn(node, found)
  }
  return found
}

/** How many nodes, from a Suspense boundary's template on, are its fallback. */
function fallbackLength(siblings: Tree.ChildNode[], start: number): number {
  let [end, depth] = [start, 0]
  for (; end < siblings.length; end++) {
    const node = siblings[end]!
    if (!('data' in node)) continue
    if (node.data.startsWith('$')) depth++
    else if (node.data === '/$' && depth-- === 0) break
  }
  return end - start
}

/** React streams a part as a hidden `S:1`, with a script that puts it in the place of the template `B:1` or `P:1`. */
function placeStreamedParts(elements: Element[]): void {
  const byId = new Map(elements.map((element) => [attributeOf(element, 'id'), element]))
  const scripts = elements.filter(({ tagName }) => tagName === 'script').map(ownText)
  for (const [, one, other] of scripts.join('\n').matchAll(/\$R[CRS]\("([^"]+)","([^"]+)"/g)) {
    const [partId, placeId] = /S:\w+$/.test(one!) ? [one, other] : [other, one]
    const [part, place] = [byId.get(partId), byId.get(placeId)]
    if (!part || !place?.parentNode) continue
    const { parentNode } = place
    const start = parentNode.childNodes.indexOf(place)
    if (start < 0) continue
    const length = /B:\w+$/.test(placeId!) ? fallbackLength(parentNode.childNodes, start) : 1
    const content = part.childNodes.splice(0)
    for (const node of content) node.parentNode = parentNode
    parentNode.childNodes.splice(start, length, ...content)
  }
}

export function parseDocument(html: string): Tree.Document {
  const document = parse(html, { scriptingEnabled: false })
  placeStreamedParts(elementsIn(document))
  return document
}

const UNSEEN = new Set(['head', 'script', 'style', 'template', 'title', 'iframe'])
const INLINE =
  /^(a|abbr|b|bd[io]|cite|code|data|del|dfn|em|i|ins|kbd|link|mark|meta|q|s|samp|small|span|strong|su[bp]|time|u|var|wbr)$/

/** One line for each block of text. */
export function textLines(document: Tree.Document): string[] {
  const textOf = (node: Tree.ChildNode): string => {
    if ('value' in node) return node.value.replaceAll('\n', ' ')
    if (!('tagName' in node) || UNSEEN.has(node.tagName)) return ''
    const inside = node.childNodes.map(textOf).join('')
    return INLINE.test(node.tagName) ? inside : `\n${inside}\n`
  }
  return document.childNodes.map(textOf).join('').split('\n').map(squeeze).filter(Boolean)
}
