// `<Html lang={query.locale}>`: a root layout gets no params, but a Client Component in it can ask for them.
import { posix } from 'node:path'
import type * as t from '@babel/types'
import type { Located } from '../../../lib/analysis/modules.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import { Edits } from '../../../lib/source/edits.js'
import { accessor, freeName } from '../../../lib/source/names.js'
import { isTypeReference } from '../../../lib/source/outline.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import * as tree from '../../../lib/source/tree.js'
import { pruneWithLocals } from '../../shared/edits/prune.js'
import { helperPath } from '../../shared/helpers/locate.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { findElement } from './elements.js'
import { loadersOf } from './source.js'

/** Writes expressions of `_document` again so that they need only `params`. */
class ParamCode {
  readonly keys = new Set<string>()
  readsLocale = false

  constructor(private readonly project: Project) {}

  /** Undefined if it needs anything else, such as an import, which would then reach the browser. */
  of({ file, node }: Located): string | undefined {
    const edits = new Edits(file)
    const selves = file.nodes('ThisExpression').filter((self) => tree.contains(node, self))
    for (const start of [...selves, ...file.referencesIn(node).filter((name) => !isTypeReference(name))]) {
      if (/^(undefined|String|Array)$/.test(file.globalName(start) ?? '')) continue
      const found = this.#firstKnown({ file, node: start })
      if (!found) return undefined
      if (found.node === node) return found.code
      edits.replace(found.node, `(${found.code})`)
    }
    return edits.textOf(node)
  }

  /** The shortest of `this`, `this.props` and `this.props.lang` that can be written with `params`. */
  #firstKnown({ file, node }: Located): { node: t.Node; code: string } | undefined {
    const code = this.#codeOf({ file, node })
    const member = tree.memberOn(node)
    return code === undefined ? member && this.#firstKnown({ file, node: member }) : { node, code }
  }

  #codeOf(at: Located): string | undefined {
    const { project } = this
    const defined = at.file.resolve(at.node)
    if (defined !== tree.unwrap(at.node))
      return tree.isFunction(defined) ? undefined : this.of({ ...at, node: defined })
    const [value, ...others] = valuesOf(project).of(at)
    // `const { lang = 'en' } = ctx.query`.
    const pattern = tree.parentOf(at.file.bindingOf(at.node)?.identifier ?? at.node)
    const fallback = pattern?.type === 'AssignmentPattern' ? this.of({ ...at, node: pattern.right }) : undefined
    if (!value?.isUnknown || others.length > (fallback ? 1 : 0)) return undefined
    const code = this.#codeOfPath(at, value.path?.replace(/^props\./, ''))
    return code && fallback ? `(${code}) ?? ${fallback}` : code
  }

  /** `path` is what `at` reads from the context or the props, such as `query.lang`. */
  #codeOfPath(at: Located, path: string | undefined): string | undefined {
    const { project } = this
    const key = /^(?:__NEXT_DATA__\.)?query\.([^.()]+)$/.exec(path ?? '')?.[1]
    if (key && project.routes.some(({ params }) => params.some(({ name }) => name === key))) {
      this.keys.add(key)
      return `params${accessor(key, project.style, true)}`
    }
    if (project.config.hasLocaleSegment && /^(__NEXT_DATA__\.)?locale$/.test(path ?? '')) {
      this.readsLocale = true
      return 'locale'
    }
    const [loader] = loadersOf(project)
    if (!path || !loader || !tree.isFunction(loader.node) || tree.contains(loader.node, at.node)) return undefined
    const [result, ...more] = tree.returnedValues(loader.node).map(tree.unwrap)
    const given = result?.type === 'ObjectExpression' && more.length === 0 && tree.propertyValue(result, path)
    return given ? this.of({ file: loader.file, node: given }) : undefined
  }
}

/**
 * If attributes of `<Html>` come from route params: a file with a component that renders it, and the document with
 * that component in its place.
 */
export function splitOffHtml(
  project: Project,
  document: SourceFile,
  layout: string,
  isThemed: boolean,
): [component: FileChange, document: FileChange] | undefined {
  const html = findElement(project, document, 'Html', 'html')
  if (!html?.closingElement) return undefined
  const code = new ParamCode(project)
  const attributes = html.openingElement.attributes.map((item) => {
    if (item.type !== 'JSXAttribute') return undefined
    if (item.value?.type !== 'JSXExpressionContainer') return document.textOf(item)
    const value = code.of({ file: document, node: item.value.expression })
    return value && `${document.textOf(item.name)}={${value}}`
  })
  if ((code.keys.size === 0 && !code.readsLocale) || attributes.includes(undefined)) return undefined
  if (isThemed && !attributes.includes('suppressHydrationWarning')) attributes.push('suppressHydrationWarning')

  const pathOf = (name: string): string => `${posix.dirname(layout)}/${name}${posix.extname(layout)}`
  const path = pathOf(freeName(['html'], (name) => project.has(pathOf(name))))
  const typed = (text: string): string => (document.isTypeScript ? text : '')
  const hasKeys = code.keys.size > 0
  const localized = posix
    .relative(posix.dirname(path), helperPath(project, 'navigation/localized'))
    .replace(/\.\w+$/, '')
  const text = `'use client'

${hasKeys ? "import { useParams } from 'next/navigation'\n" : ''}${code.readsLocale ? `import { useCurrentLocale } from '${localized}'\n` : ''}${typed("import type { ReactNode } from 'react'\n")}
// A root layout gets no params, so this asks for them.
export function DocumentHtml({ children }${typed(': { children: ReactNode }')}) {
${hasKeys ? `const params = useParams${typed(`<Record<${[...code.keys].map((key) => JSON.stringify(key)).join(' | ')}, string | undefined>>`)}()\n` : ''}${code.readsLocale ? 'const locale = useCurrentLocale()\n' : ''}return <html ${attributes.join(' ')}>{children}</html>
}
`
  const rewrite = new Rewrite(project, document)
  const tag = rewrite.imports.add(project.specifierFor(document.path, path), 'DocumentHtml', { isPackage: false })
  rewrite.edits.replace(html.openingElement, `<${tag}>`)
  rewrite.edits.replace(html.closingElement, `</${tag}>`)
  const rest = pruneWithLocals(document, rewrite.finish())
  return [
    { path, text, format: true },
    { path: document.path, text: rest },
  ]
}
