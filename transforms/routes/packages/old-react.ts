import semver from 'semver'
import { installedManifestText, packageNameOf } from '../../../lib/project/installed.js'
import { readManifest } from '../../../lib/project/manifest.js'
import type { Project } from '../../../lib/project/model.js'
import { attributeName } from '../../../lib/source/attributes.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { keyName } from '../../../lib/source/tree.js'
import { isOnReact19 } from '../../shared/libraries/version.js'

/** The versions that need something which React 19 removed, and the prop with which they do without it. */
const NEEDS_REACT_18: Record<string, { versions: string; api: string; unless?: string }> = {
  '@react-three/fiber': { versions: '<9', api: 'the internals of React 18' },
  'react-beautiful-dnd': { versions: '*', api: '`defaultProps`' },
  'react-draggable': { versions: '<5', api: '`findDOMNode`', unless: 'nodeRef' },
  'react-input-mask': { versions: '<3', api: '`findDOMNode`' },
  'react-konva': { versions: '<19', api: 'the internals of React 18' },
  'react-quill': { versions: '<3', api: '`findDOMNode`' },
  'react-sortable-hoc': { versions: '*', api: '`findDOMNode`' },
  'react-transition-group': { versions: '<5', api: '`findDOMNode`', unless: 'nodeRef' },
  recharts: { versions: '<2.13', api: '`defaultProps`' },
  recoil: { versions: '*', api: 'the internals of React 18' },
}

const givesProp = (file: SourceFile | undefined, prop: string): boolean =>
  !!file &&
  (file.nodes('JSXAttribute').some((node) => attributeName(node) === prop) ||
    file.nodes('ObjectProperty').some((node) => keyName(node) === prop))

/** What a package, as the file at `path` uses it, had from the app's React and does not get from that of `app/`. */
export function removedApiOf(project: Project, path: string, specifier: string): string | undefined {
  const name = packageNameOf(specifier)
  const known = Object.hasOwn(NEEDS_REACT_18, name) ? NEEDS_REACT_18[name] : undefined
  if (!known || isOnReact19(project) || (known.unless && givesProp(project.source(path), known.unless)))
    return undefined
  const installed = readManifest(installedManifestText(project.root, name)).version
  const range = semver.validRange(installed ?? project.dependencies.get(name) ?? '*') ?? '*'
  return semver.subset(range, known.versions) ? known.api : undefined
}
