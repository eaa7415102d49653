import semver from 'semver'
import type { Library } from './library.js'
import { versionOf } from './version.js'

export const swr: Library = {
  packages: ['swr'],
  // Its `react-server` entry has this, which is known so that it need not be installed.
  servesServer: (project, name) =>
    name === 'unstable_serialize' && semver.gte(versionOf(project, 'swr') ?? '2.2.2', '2.2.2'),
}
