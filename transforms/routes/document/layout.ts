import type { Finding } from '../../../lib/findings/catalogue.js'
import type { Project } from '../../../lib/project/model.js'
import { placeOf } from '../../../lib/project/place.js'
import { SourceFile } from '../../../lib/source/source-file.js'
import { soundsLikeThemeScript } from '../../shared/name-guesses.js'
import { appFolderOf, findSpecialFile, specialFile } from '../../shared/next/app-paths.js'
import { attempt, Obstacle } from '../../shared/next/obstacle.js'
import { needsWrapper } from '../../shared/next/root-wrapper.js'
import { Rewrite } from '../../shared/helpers/rewrite.js'
import { nodesWithKey, stringsBehind } from '../../../lib/analysis/written.js'
import { holdFor } from '../obstacle.js'
import { copyOf, hold, type Pass } from '../pass.js'
import { stylesLeftLast } from './cascade.js'
import { checkLoaders, documentAsLayout, layoutHead, type LayoutShape } from './convert.js'
import { splitOffHtml } from './html-params.js'
import { LAYOUT_NOTE } from './root.js'
import { documentSourceOf, hasDefaultMarkup, loadersOf } from './source.js'

function defaultLayout(project: Project, path: string, shape: LayoutShape): string {
  const rewrite = new Rewrite(project, new SourceFile(path, '\n'))
  const html = `<html${shape.isThemed ? ' suppressHydrationWarning' : ''}>\n<body>${shape.main}</body>\n</html>`
  const head = layoutHead(rewrite, rewrite.file.isTypeScript, shape)
  return `${rewrite.finish().trim()}\n\n${head}{\nreturn (${shape.isRoot ? html : `<>${shape.main}</>`})\n}\n`.trimStart()
}

/** Whether a script in `_document` may change `<html>` before React takes over, as one that applies a stored theme does. */
function hasThemeScript(project: Project, document: SourceFile): boolean {
  const imported = project.importsOf(document.path).flatMap(({ specifier, names }) => [specifier, ...names])
  return (
    imported.some(soundsLikeThemeScript) ||
    nodesWithKey(document, /^documentElement$/).length > 0 ||
    stringsBehind(project, { file: document, node: document.program }).some((text) => text.includes('documentElement'))
  )
}

/** Writes the layout that stands for `_document`, unless an earlier run did. */
export const writeRootLayout: Pass = (stage) => {
  const { project, root, staying, moves } = stage
  if (findSpecialFile(project, root, 'layout')) return {}
  const { documentFile } = project
  const document = documentSourceOf(project)
  const path = specialFile(project, root, 'layout')
  const shape: LayoutShape = {
    main: needsWrapper(project) ? '<div id="__next">{children}</div>' : '{children}',
    isRoot: !findSpecialFile(project, appFolderOf(project), 'layout'),
    isThemed: project.dependencies.has('next-themes') || (!!document && hasThemeScript(project, document)),
    note: staying.length > 0 ? `${LAYOUT_NOTE}\n` : '',
  }
  if (documentFile === undefined)
    return { changes: [{ path, text: defaultLayout(project, path, shape), format: true }] }
  if (!document)
    return { findings: [hold(stage, moves, 'custom-document', { file: documentFile, line: 1 }, 'It cannot be read.')] }

  if (hasDefaultMarkup(project, document)) {
    const refusal = attempt(() => checkLoaders(project, loadersOf(project)))
    if (refusal instanceof Obstacle) return { findings: [holdFor(stage, moves, refusal)] }
    return { changes: [{ path, text: defaultLayout(project, path, shape), format: true }] }
  }

  // A JavaScript `_document` in a TypeScript app stays JavaScript.
  const own =
    document.isTypeScript === /\.tsx$/.test(path) ? path : path.replace(/\w+$/, document.path.split('.').at(-1)!)
  const html = shape.isRoot ? splitOffHtml(project, document, own, shape.isThemed) : undefined
  const edited = html ? project.with(html) : project
  const text = attempt(() => documentAsLayout(new Rewrite(edited, edited.source(document.path)!, own), shape))
  if (text instanceof Obstacle) return { findings: [holdFor(stage, moves, text)] }
  const [layout, kept] = copyOf(project, document.path, own, text)
  const findings = stylesLeftLast(project, document).map((style): Finding => ({
    code: 'style-order',
    ...placeOf(document, style),
    message: 'It now comes last.',
  }))
  return { changes: [{ ...layout!, format: true }, kept!, ...(html ? [html[0]] : [])], findings }
}

/** With the last page, the file goes whose component `_document` only passed on. */
export const removeDocumentSource: Pass = ({ project, before }) => {
  const path = documentSourceOf(before)?.path
  const isLeftOver = path && path !== before.documentFile && project.has(path) && project.importersOf(path).length === 0
  return { changes: isLeftOver ? [{ path }] : [] }
}
