// A stylesheet or a script that every page has, always the same, belongs in the <head> of the root layout.
import type * as t from '@babel/types'
import { attributeName } from '../../../lib/source/attributes.js'
import { Edits } from '../../../lib/source/edits.js'
import { hostTagOf } from '../../../lib/source/jsx.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { keyName, memberOn } from '../../../lib/source/tree.js'
import { prune } from '../../shared/edits/prune.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { findSpecialFile } from '../../shared/next/app-paths.js'
import { canLoadEarly, FONTS } from '../document/cascade.js'
import { importsStylesheets } from '../document/styles.js'
import type { Pass } from '../pass.js'
import { commentNodesFor, commentsFor } from './comments.js'
import { LevelReader, type PlacedTag } from './levels.js'
import { knownText } from './portable.js'
import { removePieces } from './remove.js'
import { Sites } from './sites.js'

function isPublicVariable(file: SourceFile, reference: t.Node): boolean {
  const env = file.isGlobal(reference, 'process') ? memberOn(reference) : undefined
  const variable = env && memberOn(env)
  return !!variable && !!keyName(variable)?.startsWith('NEXT_PUBLIC_')
}

/** A `key` lets a page replace the tag. */
const isConstant = ({ file, node, key, piece }: PlacedTag): boolean =>
  node.type === 'JSXElement' &&
  !!piece?.parent &&
  !piece.sharedSite &&
  key === undefined &&
  !node.openingElement.attributes.some((item) => /^on[A-Z]/.test(attributeName(item) ?? '')) &&
  file.referencesIn(node).every((reference) => isPublicVariable(file, reference))

function addToHead({ file, edits }: Rewrite, html: t.JSXElement, lines: string[]): void {
  const child = (name: string): t.JSXElement | undefined =>
    html.children.find(
      (node): node is t.JSXElement => node.type === 'JSXElement' && hostTagOf(node.openingElement) === name,
    )
  const head = child('head')
  const indent = file.indentOf(html) + file.style.indent
  const text = lines.map((line) => `\n${indent}${file.style.indent}${line}`).join('')
  // next/head wrote its tags before those of `_document`.
  if (head?.closingElement) edits.insert(head.openingElement.end!, text)
  else if (head) edits.replace(head, `<head>${text}\n${indent}</head>`)
  else edits.insert(html.openingElement.end!, `\n${indent}<head>${text}\n${indent}</head>`)
}

export const moveToRootHead: Pass = (stage) => {
  const { project, before, root, staying } = stage
  const layout = project.source(findSpecialFile(project, root, 'layout') ?? '')
  const html = layout?.nodes('JSXElement').find(({ openingElement }) => hostTagOf(openingElement) === 'html')
  // While `_app` is there, a later run compares the shell with it.
  if (!layout || !html || before.has(layout.path) || staying.length > 0) return {}
  const { tags } = new LevelReader(stage, new Sites(project)).read(layout, true)
  const comesBeforeAppCss = ({ identity, attributes }: PlacedTag): boolean =>
    identity === 'link:stylesheet' && !FONTS.test(knownText(attributes.get('href')) ?? '') && importsStylesheets(before)
  const canMove = (tag: PlacedTag): boolean =>
    tag.file !== layout && isConstant(tag) && (!comesBeforeAppCss(tag) || canLoadEarly(tag.node as t.JSXElement))
  // All of a kind go or none does, since their order matters.
  const moved = ['link:stylesheet', 'script'].flatMap((kind) => {
    const own = tags.filter(({ identity, origin }) => origin === 'head' && identity === kind)
    return own.every(canMove) ? own : []
  })
  if (moved.length === 0) return {}

  const rewrite = new Rewrite(project, layout)
  const lines = moved.flatMap((tag) => {
    const { file, node, piece } = tag
    const comments = commentNodesFor(piece!.parent!.children, node).map((comment) => file.textOf(comment))
    if (!comesBeforeAppCss(tag)) return [...comments, file.textOf(node)]
    const attributes = (node as t.JSXElement).openingElement.attributes
      .filter((item) => !['rel', 'type'].includes(attributeName(item)!))
      .map((item) => file.textOf(item))
    const name = rewrite.helper('app-router/early-stylesheet', 'EarlyStylesheet')
    return [
      ...commentsFor(file, piece!.parent!.children, node).map(
        (line) => `{/*${line.slice(2).replaceAll('*/', '* /')} */}`,
      ),
      `<${name} ${attributes.join(' ')} />`,
    ]
  })
  addToHead(rewrite, html, lines)
  const emptied = [...new Set(moved.map(({ file }) => file))].map((file) => {
    const edits = new Edits(file)
    removePieces(
      edits,
      moved.flatMap((tag) => (tag.file === file ? tag.piece! : [])),
    )
    return { path: file.path, text: prune(file, edits.toString()) }
  })
  return { changes: [{ path: layout.path, text: rewrite.finish(), format: true }, ...emptied] }
}
