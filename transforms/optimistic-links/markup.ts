// Which elements are part of a link.
import type * as t from '@babel/types'
import { keysOf } from '../../lib/analysis/constants.js'
import { isWrittenOut, present, valueAt, type Value } from '../../lib/analysis/value.js'
import type { Values } from '../../lib/analysis/values.js'
import type { Project } from '../../lib/project/model.js'
import { attributeOf } from '../../lib/source/attributes.js'
import { isHookCall } from '../../lib/source/hooks.js'
import { originOf } from '../../lib/source/imported.js'
import { hostTagOf, renderedChildren } from '../../lib/source/jsx.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { closest, contains, enclosingFunction, isFunction, isMember, keyName, unwrap } from '../../lib/source/tree.js'
import { lastNamesOf } from '../shared/effects/names.js'
import { isLink } from '../shared/next/links.js'

const LANDMARKS = /^(header|footer|nav|main|aside|section|body)$/
/** `li`, or what a package exports for it: `MenuItem`, `Nav.Item`, `motion.li`. */
const ITEMS = /(^|\.)li$|Item$/
/** An export such as `CheckIcon`, or any of a package of icons. */
const ORNAMENTS = /icon|indicator|dot$|lucide/i

export const isElement = (node: t.Node): node is t.JSXElement => node.type === 'JSXElement'

export class Markup {
  constructor(
    private readonly project: Project,
    private readonly values: Values,
  ) {}

  /** Whether the element is a link, is inside one, or belongs to the item that wraps one. */
  belongsToLink(file: SourceFile, element: t.JSXElement): boolean {
    if (this.#isLinkLike(file, element) || this.#wrapsLink(file, element)) return true
    const parent = closest(element, isElement)
    if (parent && this.#wrapsLink(file, parent) && this.isDecoration(file, element)) return true
    return closest(element, (outer) => isElement(outer) && this.#isLinkLike(file, outer)) !== undefined
  }

  /** Whether the element is an item of a list or a menu, or a component of the app that renders one. */
  isItem(file: SourceFile, element: t.JSXElement, open: t.Node[] = []): boolean {
    const host = hostTagOf(element.openingElement)
    if (host !== undefined || open.includes(element)) return host === 'li'
    return this.#componentsOf(file, element).every((component) => {
      const name = packageNameOf(component)
      if (name !== undefined) return ITEMS.test(name)
      const roots = present(this.values.results(component)).filter(({ node }) => node.type !== 'NullLiteral')
      return roots.some((root) => isElement(root.node) && this.isItem(root.file, root.node, [...open, element]))
    })
  }

  /** Markup with no content of its own, such as `{isActive && <span className="dot" />}`. */
  isDecoration(file: SourceFile, node: t.Node): boolean {
    const inner = unwrap(node)
    switch (inner.type) {
      case 'JSXExpressionContainer':
        return this.isDecoration(file, inner.expression)
      case 'LogicalExpression':
        return inner.operator === '&&' && this.isDecoration(file, inner.right)
      case 'ConditionalExpression':
        return this.isDecoration(file, inner.consequent) && this.isDecoration(file, inner.alternate)
      case 'JSXElement':
        return inner.children.length === 0 && this.#onlyDraws(file, inner)
      default:
        return inner.type === 'NullLiteral' || inner.type === 'JSXEmptyExpression'
    }
  }

  #componentsOf(file: SourceFile, { openingElement }: t.JSXElement): Value[] {
    return this.values.of(valueAt(file, openingElement.name))
  }

  /** Any other component may load data as it mounts, or bring a link of its own. */
  #onlyDraws(file: SourceFile, element: t.JSXElement, open: t.Node[] = []): boolean {
    const { openingElement } = element
    // `<motion.span />` and `<item.icon />`.
    if (hostTagOf(openingElement) !== undefined || openingElement.name.type === 'JSXMemberExpression') return true
    // A prop or a key that is called `icon`, and an image that the bundler makes a component of.
    const { name } = openingElement
    if (lastNamesOf(file, name).includes('icon') || originOf(file, name)?.source.endsWith('.svg')) return true
    return this.#componentsOf(file, element).every((component) => {
      const { file: home, node, library } = component
      if (library) return ORNAMENTS.test(library.source) || ORNAMENTS.test(library.name)
      if (packageNameOf(component) !== undefined) return true
      if (!isWrittenOut(component) || !isFunction(node) || open.includes(node)) return false
      return (
        !home.nodes('CallExpression').some((call) => contains(node, call) && isHookCall(call)) &&
        home
          .nodes('JSXElement')
          .every((inner) => !contains(node, inner) || this.#onlyDraws(home, inner, [...open, node]))
      )
    })
  }

  /** A Link, or a component that takes an address. A plain `<a>` loads a document. */
  #isLinkLike(file: SourceFile, element: t.JSXElement): boolean {
    const { openingElement } = element
    if (hostTagOf(openingElement) !== undefined) return false
    const spreadsHref = (item: t.Node): boolean =>
      item.type === 'JSXSpreadAttribute' && keysOf(this.values, valueAt(file, item.argument)).keys.includes('href')
    return (
      isLink(this.project, file, element) ||
      !!attributeOf(openingElement, 'href') ||
      openingElement.attributes.some(spreadsHref)
    )
  }

  /** An element that stands for one link: `<li><Link /></li>`, and not a `<header>` that has a link among its content. */
  #wrapsLink(file: SourceFile, element: t.JSXElement): boolean {
    const [link, another] = file
      .nodes('JSXElement')
      .filter((inner) => contains(element, inner) && this.#isLinkLike(file, inner))
    if (!link || another || enclosingFunction(link) !== enclosingFunction(element)) return false
    if (LANDMARKS.test(hostTagOf(element.openingElement) ?? '')) return false
    const hasOnlyLink = renderedChildren(element).every(
      (child) => contains(child, link) || this.isDecoration(file, child),
    )
    return hasOnlyLink || this.isItem(file, element)
  }
}

/** What a package calls a component: its export, or the `li` of a `styled.li` with its styles. */
function packageNameOf({ node, library }: Value): string | undefined {
  // `@mui/material/MenuItem` has the name in its path.
  if (library) return library.name === 'default' ? library.source : library.name.replace(/\(\)$/, '')
  return node.type === 'TaggedTemplateExpression' && isMember(node.tag) ? keyName(node.tag) : undefined
}
