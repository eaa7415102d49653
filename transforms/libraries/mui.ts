import type * as t from '@babel/types'
import { exportIdOf, originOf } from '../../lib/source/imported.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { propertyValue } from '../../lib/source/tree.js'
import { isFromHelper, type Rewrite } from '../helpers/rewrite.js'
import { EMOTION_REGISTRY } from './emotion.js'
import type { Library } from './library.js'

const pagesExport = (names: string): RegExp => new RegExp(`^@mui/material-nextjs/v\\d+-pagesRouter#(${names})$`)

const PROVIDER = pagesExport('AppCacheProvider')
const INITIAL_PROPS = pagesExport('documentGetInitialProps')

const initialPropsCalls = (document: SourceFile): t.CallExpression[] =>
  document.nodes('CallExpression').filter(({ callee }) => INITIAL_PROPS.test(exportIdOf(document, callee)))

/** The `emotionCache` option of `documentGetInitialProps`. */
const styleCaches = (document: SourceFile): t.Node[] =>
  initialPropsCalls(document).flatMap(({ arguments: [, given] }) => {
    const options = given && document.resolve(given)
    return (options?.type === 'ObjectExpression' && propertyValue(options, 'emotionCache')) || []
  })

function swapForTwin({ project, file, edits, imports }: Rewrite, element: t.JSXElement): void {
  const { openingElement, closingElement } = element
  const entry = originOf(file, openingElement.name)!.source.replace('pagesRouter', 'appRouter')
  const twin = imports.add(entry, 'AppRouterCacheProvider')
  // The twin creates its cache as it renders, also on the server, so it cannot be given an insertion point.
  const isFirst = /DocumentHeadTags|emotion-insertion-point/.test(project.text(project.documentFile ?? '') ?? '')
  edits.replace(openingElement, `<${twin}${isFirst ? ' options={{ prepend: true }}' : ''}>`)
  edits.replace(closingElement!, `</${twin}>`)
}

/** `AppCacheProvider` becomes its twin for `app/`. One that has the app's own cache, or serves `pages/` too, gets a registry. */
function adaptStyleProviders(rewrite: Rewrite, isShared: boolean): void {
  const { project, file, edits, imports } = rewrite
  const providers = file
    .nodes('JSXElement')
    .filter(
      ({ openingElement, closingElement }) => closingElement && PROVIDER.test(exportIdOf(file, openingElement.name)),
    )
  const hasTwin = !isShared && providers.every(({ openingElement }) => openingElement.attributes.length === 0)
  for (const element of providers) {
    const { openingElement, closingElement, children } = element
    const hasRegistry = children.some(
      (child) =>
        child.type === 'JSXElement' &&
        isFromHelper(project, file, child.openingElement.name, EMOTION_REGISTRY, 'EmotionRegistry'),
    )
    if (hasRegistry) continue
    if (hasTwin) {
      swapForTwin(rewrite, element)
      const binding = file.bindingOf(openingElement.name)
      if (binding) imports.remove(binding)
    } else {
      const registry = rewrite.helper(EMOTION_REGISTRY, 'EmotionRegistry')
      edits.wrap({ start: openingElement.end, end: closingElement!.start }, `<${registry}>`, `</${registry}>`)
    }
  }
}

/** MUI 5 and later. Its rules are Emotion's, so this is only about its Next.js package. */
export const mui: Library = {
  packages: ['@mui/material', '@mui/material-nextjs'],
  styleCollectors: pagesExport('documentGetInitialProps|createEmotionCache'),
  styleCaches,
  givesCacheAs: (document) => (initialPropsCalls(document).length > 0 ? 'emotionCache' : undefined),
  styleTags: { element: pagesExport('DocumentHeadTags'), rest: '<meta name="emotion-insertion-point" content="" />' },
  cacheProvider: PROVIDER,
  adaptStyleProviders,
}
