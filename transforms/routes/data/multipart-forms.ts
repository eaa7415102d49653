// Under `app/`, Next.js takes a multipart POST to a page for a Server Action, and answers it with an error.
import type * as t from '@babel/types'
import { textsOf } from '../../../lib/analysis/constants.js'
import { valueAt } from '../../../lib/analysis/value.js'
import type { Finding } from '../../../lib/findings/catalogue.js'
import { placeOf } from '../../../lib/project/place.js'
import { inOriginal } from '../../../lib/run/places.js'
import { attributeOf, attributeValue } from '../../../lib/source/attributes.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { closest } from '../../../lib/source/tree.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { mayLeadTo, targetsOf } from '../../shared/next/url-targets.js'
import { hold, type Move, type Stage } from '../pass.js'

const MAY_HAVE_FORM = /[eE]ncType/

/** The pages that a form, or a button that overrides its form, posts to as multipart. */
function receiversOf(stage: Stage, file: SourceFile, tag: t.JSXOpeningElement): readonly Move[] {
  const values = valuesOf(stage.original, { asksCallers: true })
  const isForm = (node: t.Node): node is t.JSXElement =>
    node.type === 'JSXElement' &&
    !!(attributeOf(node.openingElement, 'method') ?? attributeOf(node.openingElement, 'action'))
  const form = closest(tag, isForm)?.openingElement ?? tag
  const settingOf = (own: string, ofButton: string): t.Node | undefined =>
    attributeValue(tag, ofButton) ?? attributeValue(form, own)
  const mayBe = (node: t.Node | undefined, text: string): boolean =>
    !!node && textsOf(values, valueAt(file, node)).some((found) => found.toLowerCase() === text)
  const isMultipart = mayBe(attributeValue(tag, 'formEncType') ?? attributeValue(tag, 'encType'), 'multipart/form-data')
  if (!isMultipart || !mayBe(settingOf('method', 'formMethod'), 'post')) return []
  const action = settingOf('action', 'formAction')
  const targets = action ? targetsOf(values, valueAt(file, action)) : []
  const isToOwnPage = !action || targets.some(({ start }) => start === '' || /^[?#]/.test(start))
  const base = stage.original.config.basePath
  const paths = targets.flatMap((target) =>
    target.start !== '' && target.start.startsWith(base)
      ? { ...target, start: target.start.slice(base.length) || '/' }
      : [],
  )
  // A form with a handler and no address of its own is sent by that handler.
  const isSentHere = ({ route }: Move): boolean =>
    isToOwnPage && !attributeOf(form, 'onSubmit') && stage.original.reachedFrom(route.entries).has(file.path)
  const isForApi = ({ start }: (typeof paths)[number]): boolean => start.startsWith('/api/')
  return stage.moves.filter(
    (move) => isSentHere(move) || paths.some((path) => !isForApi(path) && mayLeadTo(path, move.route)),
  )
}

/** A prerendered page never took a POST. */
export function checkMultipartForms(stage: Stage): Finding[] {
  const takesPost = ({ route }: Move): boolean =>
    route.kind === 'page' && (route.data === 'getServerSideProps' || route.data === 'getInitialProps')
  if (!stage.moves.some(takesPost)) return []
  const { original } = stage
  const files = original.sourceFilesMatching(MAY_HAVE_FORM).flatMap((path) => original.source(path) ?? [])
  return files.flatMap((file) =>
    file.nodes('JSXOpeningElement').flatMap((tag) => {
      const setsEncoding = attributeOf(tag, 'encType') ?? attributeOf(tag, 'formEncType')
      const held = setsEncoding ? receiversOf(stage, file, tag).filter(takesPost) : []
      const place = inOriginal(placeOf(file, tag))
      return held.length > 0 ? hold(stage, held, 'multipart-post', place, 'This form posts to the page.') : []
    }),
  )
}
