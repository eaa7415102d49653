// The App Router runs React 19, whichever version the app has installed.
import type * as t from '@babel/types'
import type { Located, Modules } from '../../../lib/analysis/modules.js'
import { usesOfBinding } from '../../../lib/analysis/uses.js'
import { Values } from '../../../lib/analysis/values.js'
import type { Finding } from '../../../lib/findings/catalogue.js'
import { installedPackageAt, packageNameOf } from '../../../lib/project/installed.js'
import type { Manifest } from '../../../lib/project/manifest.js'
import type { FileChange, Project } from '../../../lib/project/model.js'
import type { OutsideCode } from '../../../lib/project/outside-code.js'
import { searchWith, type Sighting } from '../../../lib/project/outside-search.js'
import { placeAt } from '../../../lib/project/place.js'
import { Edits } from '../../../lib/source/edits.js'
import { hostTagOf } from '../../../lib/source/jsx.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { closest, contains, stringValue } from '../../../lib/source/tree.js'
import { isOnReact19 } from '../../shared/libraries/version.js'
import { valuesOf } from '../../shared/next/app-values.js'
import {
  entriesOf,
  hold,
  movesReaching,
  reachedByMoves,
  sourcesMatching,
  type Move,
  type Pass,
  type Stage,
} from '../pass.js'
import { describeImport, foundBehind, namesTakenBy, outsideImportsOf, takenIn, type OutsideImport } from './imports.js'
import { needsOldReact, NEEDS_REACT_18, oldPackageOf } from './old-react.js'
import { emptyInertsIn, findRemovedApis, MAY_USE_REMOVED_API } from './removed-apis.js'
import { findRemovedInPackage, MAY_NEED_OLD_REACT } from './removed-in-packages.js'

interface Need {
  api: string
  patch?: RegExp
}

/** A package that lists React 19 by name is taken at its word. `>=16` says only that it was written before. */
function mayNeedOldReact(name: string, { dependencies, version, json }: Manifest): boolean {
  if (oldPackageOf(name, version)) return false
  const peers = json.peerDependencies as Record<string, string> | undefined
  if (/(^|[\s|^~=])19\b/.test(peers?.react ?? '')) return false
  return dependencies.size === 0 || dependencies.has('react') || dependencies.has('react-dom')
}

/** Where outside code uses a package of the list. */
function listedUsesIn(outside: OutsideCode, file: SourceFile): Sighting<Need>[] {
  return takenIn(file).flatMap((taken) => {
    const name = packageNameOf(taken.source)
    if (!Object.hasOwn(NEEDS_REACT_18, name)) return []
    const folder = installedPackageAt(outside.resolve(file.path, taken.source) ?? '')?.folder
    const known = oldPackageOf(
      name,
      folder ? outside.packages.manifestIn(folder)?.version : outside.packages.rangeOf(name),
    )
    return known && needsOldReact(known, taken, file) ? { file, node: taken.node, what: known } : []
  })
}

function needsIn(outside: OutsideCode, file: SourceFile, modules: Modules): Sighting<Need>[] {
  const values = new Values(modules)
  const own = installedPackageAt(file.path)
    ? findRemovedInPackage(values, file).map((sighting) => ({ ...sighting, what: { api: sighting.what } }))
    : findRemovedApis(values, file).map(({ node, api }) => ({ file, node, what: { api: `\`${api}\`` } }))
  return [...own, ...listedUsesIn(outside, file)]
}

const IMPORTS_LISTED = new RegExp(`['"](${Object.keys(NEEDS_REACT_18).join('|')})['"/]`)

const oldReactUsesOf = searchWith<Need>((outside) => ({
  enters: mayNeedOldReact,
  mayHave: (path, text) =>
    [IMPORTS_LISTED, installedPackageAt(path) ? MAY_NEED_OLD_REACT : MAY_USE_REMOVED_API].some((mention) =>
      mention.test(text),
    ),
  findIn: (file, modules) => needsIn(outside, file, modules),
}))

function needsBehind(project: Project, item: OutsideImport): (Need & { subject: string })[] {
  const { file, specifier: source } = item
  const known = oldPackageOf(source, project.packages.rangeOf(packageNameOf(source)))
  if (!known)
    return foundBehind(project, oldReactUsesOf(project.outside), item).map((found) => ({
      ...found.what,
      subject: describeImport(project, item, found),
    }))
  const isNeeded = namesTakenBy(project, item).some((name) =>
    needsOldReact(known, { source, name }, project.source(file)),
  )
  return isNeeded ? [{ ...known, subject: describeImport(project, item) }] : []
}

function loadsPatch(stage: Stage, move: Move, patch: RegExp): boolean {
  const { project } = stage
  return [...project.reachedFrom(entriesOf(stage, move))]
    .flatMap((path) => project.importsOf(path))
    .some(({ specifier, names }) => ['*', ...names].some((name) => patch.test(`${specifier}#${name}`)))
}

function checkImport(stage: Stage, item: OutsideImport): Finding[] {
  const { file, line } = item
  const needs = new Map(needsBehind(stage.project, item).map((need) => [`${need.subject} needs ${need.api}.`, need]))
  return [...needs].flatMap(([message, { patch }]) => {
    const held = movesReaching(stage, file).filter((move) => !patch || !loadsPatch(stage, move, patch))
    return held.length > 0 ? { ...hold(stage, held, 'react-19', { file, line }, message), isAcceptable: true } : []
  })
}

/** Holds back the routes that run something which React 19 removed, in the app's own code or outside it. */
export const checkReact19: Pass = (stage) => {
  const { project } = stage
  if (isOnReact19(project)) return {}
  const own = sourcesMatching(project, reachedByMoves(stage), MAY_USE_REMOVED_API)
    .flatMap((file) => findRemovedApis(valuesOf(project), file))
    .map((use) => hold(stage, movesReaching(stage, use.file.path), 'react-19', placeAt(use), `It uses \`${use.api}\`.`))
  return { findings: [...own, ...outsideImportsOf(stage).flatMap((item) => checkImport(stage, item))] }
}

/** `inert=""` becomes `inert="inert"`, which is true for React 18 and 19. In TypeScript, the app has typed it as `''`. */
export const spellOutInert: Pass = (stage) => {
  const { project } = stage
  const files = isOnReact19(project) ? [] : sourcesMatching(project, reachedByMoves(stage), /\binert\b/)
  const values = valuesOf(project)
  const changes = files.flatMap((file): FileChange[] => {
    const edits = new Edits(file)
    const isOnHostTag = ({ node }: Located): boolean => {
      const tag = closest(node, (outer) => outer.type === 'JSXOpeningElement')
      return !!tag && !!hostTagOf(tag)
    }
    const given = file.isTypeScript ? [] : emptyInertsIn(values, file).filter(isOnHostTag)
    const isGiven = (node: t.Node): boolean => given.some((value) => contains(value.node, node))
    // As in `const inert = isOpen ? undefined : ''`, where nothing else reads the constant.
    const isOnlyGiven = (node: t.Node): boolean => {
      const binding = file.bindingOf(closest(node, (outer) => outer.type === 'VariableDeclarator')?.id)
      const { found, hasUnknown } = binding ? usesOfBinding(project, file, binding) : { found: [], hasUnknown: true }
      return isGiven(node) || (!hasUnknown && found.every((use) => use.file === file && isGiven(use.node)))
    }
    const texts = given.flatMap((value) => values.of(value)).filter((text) => text.file === file)
    for (const node of new Set(texts.map((text) => text.node)))
      if (stringValue(node) === '' && isOnlyGiven(node)) edits.insert(node.start! + 1, 'inert')
    return edits.isEmpty ? [] : [{ path: file.path, text: edits.toString() }]
  })
  return { changes }
}
