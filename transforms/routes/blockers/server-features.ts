import type { Finding } from '../../../lib/findings/catalogue.js'
import { lineOf } from '../../../lib/source/source-file.js'
import { isMember, keyName } from '../../../lib/source/tree.js'
import { mayLeadTo, targetOf } from '../../shared/next/url-targets.js'
import { isHelperFile } from '../../shared/helpers/locate.js'
import { hold, type Move, type Stage } from '../pass.js'
import { runsHelper } from './rewrites.js'

/** Holds the routes that depend on what an API route does with `res`: revalidating a page, or starting a preview. */
export function checkServerFeatures(stage: Stage): Finding[] {
  const { project, moves } = stage
  return project.sourceFiles.flatMap((path) => {
    const mayUse = /\.(revalidate|setPreviewData|setDraftMode)\(/.test(project.text(path) ?? '')
    const file = mayUse && !isHelperFile(project, path) ? project.source(path) : undefined
    return (file?.nodes('CallExpression') ?? []).flatMap((call) => {
      const { callee } = call
      if (!isMember(callee) || !/res(ponse)?$/i.test(file!.textOf(callee.object))) return []
      const method = keyName(callee) ?? ''
      const isRevalidated = ({ route }: Move): boolean =>
        route.kind === 'page' &&
        route.data === 'getStaticProps' &&
        mayLeadTo(targetOf(file!, call.arguments[0] ?? call), route)
      const isPreviewed = (move: Move): boolean => runsHelper(stage, move, 'navigation/pages-state', 'useIsPreview')
      const held =
        method === 'revalidate'
          ? moves.filter(isRevalidated)
          : /^set(Preview|Draft)/.test(method)
            ? moves.filter(isPreviewed)
            : []
      const code = method === 'revalidate' ? 'on-demand-revalidation' : 'preview-mode'
      return held.length > 0
        ? [hold(stage, held, code, { file: path, line: lineOf(call) }, `It calls \`res.${method}\`.`)]
        : []
    })
  })
}
