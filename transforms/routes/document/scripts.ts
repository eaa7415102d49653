// Under `pages/`, React never touched what `_document` rendered. Under `app/` it may render all of it in the browser.
import type * as t from '@babel/types'
import { closureOf } from '../../../lib/analysis/closure.js'
import { textsOf } from '../../../lib/analysis/constants.js'
import type { Located } from '../../../lib/analysis/modules.js'
import { timingOf } from '../../../lib/analysis/render-time.js'
import { nodesWithKey, stringsBehind } from '../../../lib/analysis/written.js'
import type { Finding } from '../../../lib/findings/catalogue.js'
import type { Project } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import { inOriginal } from '../../../lib/run/places.js'
import { attributeOf, attributeValue } from '../../../lib/source/attributes.js'
import { isImported } from '../../../lib/source/imported.js'
import { hostTagOf } from '../../../lib/source/jsx.js'
import { contains, enclosingFunction, isMember, isWritten, keyName } from '../../../lib/source/tree.js'
import { helperPath } from '../../shared/helpers/locate.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { findSpecialFile } from '../../shared/next/app-paths.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { canBeNotFound } from '../../shared/next/failures.js'
import { hold, sourcesMatching, type Move, type Pass, type Stage } from '../pass.js'
import { findChildrenSlot } from './children.js'
import { findElement } from './elements.js'

interface Script extends Located {
  node: t.JSXElement
}

/** The scripts of `_document` and its components that only the browser's parser runs. React loads `<script async src>` itself. */
function parserScriptsOf(project: Project): Script[] {
  const { documentFile } = project
  if (!documentFile) return []
  const values = valuesOf(project)
  const { units } = closureOf(project, [{ path: documentFile, name: 'default' }])
  return [...units].flatMap(([file, rendered]) =>
    file.nodes('JSXElement').flatMap((node) => {
      const tag = node.openingElement
      const textsAt = (name: string): string[] => {
        const value = attributeValue(tag, name)
        return value ? textsOf(values, { file, node: value }) : []
      }
      const isScript = isImported(file, tag.name, 'next/script', 'default')
        ? !attributeOf(tag, 'src') && textsAt('strategy').includes('beforeInteractive')
        : hostTagOf(tag) === 'script' && !(attributeOf(tag, 'async') && attributeOf(tag, 'src'))
      const isData = textsAt('type').some((type) => type.includes('json'))
      return isScript && !isData && [...rendered].some((unit) => contains(unit, node)) ? { file, node } : []
    }),
  )
}

/** The code that a script holds, also as `(${setTheme})()`, or that the file in `public/` has which it loads. */
function codeOf(project: Project, script: Script): string[] {
  const texts = stringsBehind(project, script)
  const { units } = closureOf(project, [script])
  const keys = [...units].flatMap(([file, used]) =>
    nodesWithKey(file, /^documentElement$/).flatMap((node) =>
      [...used].some((unit) => contains(unit, node) && !contains(unit, script.node)) ? keyName(node)! : [],
    ),
  )
  return [...texts, ...keys, ...texts.flatMap((url) => project.text(`public${url}`) ?? [])]
}

const CHANGES_ROOT = /documentElement|\bbody\.(class|dataset|style|setAttribute)|\(["'`](html|:root)["'`]\)/

/** Whether a script of `_document` may change `<html>` or `<body>`, as one that applies a stored theme does. */
export const hasRootScript = (project: Project): boolean =>
  parserScriptsOf(project).some((script) => codeOf(project, script).some((code) => CHANGES_ROOT.test(code)))

/** Where the shell or the 404 page reads `window.settings`, which a script sets, before any effect could run that script. */
function findEarlyRead(project: Project, scripts: Script[]): Located | undefined {
  const code = scripts.flatMap((script) => codeOf(project, script)).join('\n')
  // `window.queue = window.queue || []` is written so that it does not matter who comes first.
  const keys = [...code.matchAll(/\b(?:window|self|globalThis)\.(\w+)\s*=(?!=|\s*\w+\.\1\b)/g)].map(([, key]) => key)
  if (keys.length === 0) return undefined
  const values = valuesOf(project)
  const entries = project.routes.flatMap((route) => (route.kind === 'error' ? route.entries : []))
  const reached = project.reachedFrom([...entries, ...(project.appFile ? [project.appFile] : [])])
  return sourcesMatching(project, reached, new RegExp(keys.join('|')))
    .flatMap((file) => nodesWithKey(file, new RegExp(`^(${keys.join('|')})$`)).map((node) => ({ file, node })))
    .filter((read) => isMember(read.node) && !isWritten(read.node))
    .filter((read) => values.of(read).some(({ global }) => keys.includes(global)))
    .find((read) => !enclosingFunction(read.node) || timingOf(values, read).renderers.length > 0)
}

/** The pages for which Next.js can serve an empty document: with a `notFound`, or with an error that the app's own page shows. */
function renderedInBrowser({ original, moves }: Stage): { missing: Move[]; canFail: boolean } {
  const pages = moves.filter(({ route }) => route.kind === 'page')
  const hasErrorPage = original.routes.some(({ id }) => id === '/500' || id === '/_error')
  return {
    missing: pages.filter(({ route }) => canBeNotFound(original, route)),
    canFail: hasErrorPage && pages.some(({ route }) => route.data && route.data !== 'getStaticProps'),
  }
}

function holdForEarlyRead(stage: Stage, moves: Move[], { file, node }: Located): Finding {
  const message = `It reads \`${file.textOf(node)}\` before a script of \`_document\` could set it on a 404.`
  return hold(stage, moves, 'script-skipped-on-404', inOriginal(placeOf(file, node)), message)
}

/** Keeps what the scripts of `_document` do, also where React renders the document in the browser. */
export const keepDocumentScripts: Pass = (stage) => {
  const { project, original, root } = stage
  const scripts = parserScriptsOf(original)
  if (scripts.length === 0) return {}
  const { missing, canFail } = renderedInBrowser(stage)
  const early = missing.length > 0 ? findEarlyRead(original, scripts) : undefined
  if (early) return { findings: [holdForEarlyRead(stage, missing, early)] }

  const layout = project.source(findSpecialFile(project, root, 'layout')!)!
  const needed = [
    ...(hasRootScript(original) ? [['app-router/keep-attributes', 'KeepAttributes'] as const] : []),
    ...(missing.length > 0 || canFail ? [['app-router/rerun-scripts', 'RerunScripts'] as const] : []),
  ].filter(([helper]) => !project.imports(layout.path, helperPath(project, helper)))
  if (needed.length === 0) return {}
  // First, so that their effects run before those of the app.
  const offset = findElement(project, layout, 'body')?.openingElement.end ?? findChildrenSlot(layout)?.start
  if (typeof offset !== 'number') throw new Error(`${layout.path} renders neither <body> nor {children} itself`)
  const rewrite = new Rewrite(project, layout)
  rewrite.edits.insert(offset, needed.map(([helper, name]) => `\n<${rewrite.helper(helper, name)} />`).join(''))
  return { changes: [{ path: layout.path, text: rewrite.finish(), format: true }] }
}
