import semver from 'semver'
import type { Library } from './library.js'
import { versionOf } from './version.js'

export const apollo: Library = {
  packages: ['@apollo/client'],
  // Its hooks and components are in the same module, which server code can import from 3.9 on.
  servesServer: (project, name) =>
    !/^use[A-Z]|(Provider|Consumer|Context)$|^(\*|default)$/.test(name) &&
    semver.gte(versionOf(project, '@apollo/client') ?? '3.9.0', '3.9.0'),
}
