// The packages that are known to need React 18. They are judged by this list, installed or not.
import semver from 'semver'
import { packageNameOf } from '../../../lib/project/installed.js'
import { attributeName } from '../../../lib/source/attributes.js'
import type { Origin } from '../../../lib/source/imported.js'
import type { SourceFile } from '../../../lib/source/source-file.js'
import { keyName } from '../../../lib/source/tree.js'

interface OldPackage {
  versions: string
  api: string
  /** Matches `specifier#export` for the exports that need it. All do, if this is left out. */
  exports?: RegExp
  /** The prop with which they do without it. */
  unlessGiven?: string
  /** The imports, as `specifier#export`, that mend it for the whole page. */
  patch?: RegExp
}

export const NEEDS_REACT_18: Record<string, OldPackage> = {
  '@react-three/fiber': { versions: '<9', api: 'the internals of React 18' },
  antd: {
    versions: '5',
    api: '`ReactDOM.render`',
    // The hooks, such as `message.useMessage`, render into the page's own tree.
    exports:
      /(#|\/)(message|notification)(#default)?(?!#|\.use|\.config)\b|[#/]modal(#default)?\.(confirm|info|success|error|warn|\*)|^antd#\*/i,
    patch: /^@ant-design\/v5-patch-for-react-19#|^antd#unstableSetRender$/,
  },
  'react-beautiful-dnd': { versions: '*', api: '`defaultProps`' },
  'react-draggable': { versions: '<5', api: '`findDOMNode`', unlessGiven: 'nodeRef' },
  'react-input-mask': { versions: '<3', api: '`findDOMNode`' },
  'react-konva': { versions: '<19', api: 'the internals of React 18' },
  'react-quill': { versions: '<3', api: '`findDOMNode`' },
  'react-sortable-hoc': { versions: '*', api: '`findDOMNode`', exports: /#(?!arrayMove)/ },
  'react-toastify': { versions: '<10', api: '`defaultProps`', exports: /#(ToastContainer|\*)/ },
  'react-transition-group': {
    versions: '<5',
    api: '`findDOMNode`',
    exports: /^[^/]*#\*|[#/](CSS|Replace)?Transition(\.js)?(#(default|\*))?(\.\*)?$/,
    unlessGiven: 'nodeRef',
  },
  recharts: { versions: '<2.13', api: '`defaultProps`' },
  recoil: { versions: '*', api: 'the internals of React 18' },
}

/** The row for a package, if all the versions in `range` are affected. */
export function oldPackageOf(specifier: string, range: string | undefined): OldPackage | undefined {
  const name = packageNameOf(specifier)
  const known = Object.hasOwn(NEEDS_REACT_18, name) ? NEEDS_REACT_18[name] : undefined
  return known && semver.subset(semver.validRange(range ?? '*') ?? '*', known.versions) ? known : undefined
}

const givesProp = (file: SourceFile, prop: string): boolean =>
  file.nodes('JSXAttribute').some((node) => attributeName(node) === prop) ||
  file.nodes('ObjectProperty').some((node) => keyName(node) === prop)

/** Whether an export, as this file uses it, needs what React 19 removed. */
export function needsOldReact(
  { exports, unlessGiven }: OldPackage,
  { source, name }: Origin,
  file?: SourceFile,
): boolean {
  return (exports?.test(`${source}#${name}`) ?? true) && !(file && unlessGiven && givesProp(file, unlessGiven))
}
