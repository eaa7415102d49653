import { importOf } from '../../../../lib/analysis/definitions.js'
import type { Located } from '../../../../lib/analysis/modules.js'
import type { Finding } from '../../../../lib/findings/catalogue.js'
import type { FileChange, Project } from '../../../../lib/project/model.js'
import { placeOf } from '../../../../lib/project/place.js'
import { outlineOf } from '../../../../lib/source/outline.js'
import type { SourceFile } from '../../../../lib/source/source-file.js'
import { contains, keyName } from '../../../../lib/source/tree.js'
import { findSpecialFile } from '../../../shared/next/app-paths.js'
import { specialNameOf } from '../../../shared/boundaries/server-code.js'
import { unitsRunBy } from '../../../shared/boundaries/units-run.js'
import { usesOf, type Use } from '../../../shared/boundaries/import-uses.js'
import { helperPath, isHelperFile } from '../../../shared/helpers/locate.js'
import { Rewrite } from '../../../shared/helpers/rewrite.js'
import { shellOf } from '../../../shared/next/shell-file.js'
import { isBehindGuard } from '../model/guarded-props.js'
import { fileMentionsKey } from '../model/mentions.js'
import { readApp } from '../model/model.js'
import { stateSources } from '../../data/store-uses.js'
import { entriesOf, hold, type Move, type Pass, type Stage } from '../../pass.js'

const usesStore = ({ real: { source, name } }: Use): boolean =>
  (source === 'react-redux' && name !== 'Provider') || /^redux-persist\b|^@reduxjs\/toolkit\/query\/react/.test(source)

/** Where these layouts, and the shell that one of them renders, read the store or change it. */
function storeUseIn(project: Project, paths: readonly string[]): Located | undefined {
  const layouts = paths.flatMap((path) => (specialNameOf(path) === 'layout' ? (project.source(path) ?? []) : []))
  const running = unitsRunBy(
    project,
    layouts.map((file) => [file, outlineOf(file).units]),
    ({ real }) => !isHelperFile(project, real.path!),
  )
  return [...running].flatMap(([file, units]) => {
    const imported = [...units].flatMap((unit) => usesOf(project, file, unit).filter(usesStore))
    const direct = fileMentionsKey(file, 'useWrappedStore')
      ? file.nodes('MemberExpression').filter((node) => /^(getState|dispatch|subscribe)$/.test(keyName(node) ?? ''))
      : []
    const run = direct.filter((node) => [...units].some((unit) => contains(unit, node)))
    return [...imported.map(({ node }) => node), ...run].map((node) => ({ file, node }))
  })[0]
}

/** Has the root layout wait for the page's props, around the shell. */
function passPropsOn(project: Project, layout: SourceFile): FileChange {
  const rewrite = new Rewrite(project, layout)
  const path = shellOf(project, layout.path)!
  const shell = layout
    .nodes('JSXElement')
    .find(({ openingElement }) => importOf(project, { file: layout, node: openingElement.name })?.path === path)
  const tag = rewrite.helper('app-router/share-props', 'PagePropsRoot')
  rewrite.edits.wrap(shell!, `<${tag}>`, `</${tag}>`)
  return { path: layout.path, text: rewrite.finish(), format: true }
}

function causeOfHold(stage: Stage, move: Move, canShare: boolean): string | undefined {
  if (move.route.kind === 'error') return 'The 404 page cannot pass its state up.'
  if (!canShare) return "The root layout of an earlier run does not pass the page's state up."
  const app = readApp(stage.project)
  return app && isBehindGuard(stage, app, move)
    ? "A guard may need the page's state before it lets the page render."
    : undefined
}

/** What renders before the page must find the page's state in the store too, so the page passes it up to the shell. */
export const shareStoreState: Pass = (stage) => {
  const { project, before, root, moves, staying } = stage
  const uses = new Map(
    moves.flatMap((move) => {
      const use = stateSources(project, move.page).length > 0 && storeUseIn(project, entriesOf(stage, move))
      return use ? [[move, use] as const] : []
    }),
  )
  const layout = findSpecialFile(project, root, 'layout')!
  const isEarlier = findSpecialFile(before, root, 'layout') !== undefined
  const isPassed = project
    .importsOf(layout)
    .some(({ target }) => target === helperPath(project, 'app-router/share-props'))
  const findings = [...uses].flatMap(([move, { file, node }]): Finding[] => {
    const cause = causeOfHold(stage, move, isPassed || !isEarlier)
    const message = `\`${file.textOf(node)}\` uses the store above the page. ${cause}`
    return cause ? [hold(stage, [move], 'redux-wrapper', placeOf(file, node), message)] : []
  })
  // A later run does not write the layout again.
  const isNeeded =
    uses.size > 0 ||
    (staying.some(({ file }) => stateSources(project, file).length > 0) && !!storeUseIn(project, [layout]))
  return {
    findings,
    changes: isNeeded && !isPassed && !isEarlier ? [passPropsOn(project, project.source(layout)!)] : [],
    moves: moves.map((move) => (uses.has(move) ? { ...move, sharesState: true } : move)),
  }
}
