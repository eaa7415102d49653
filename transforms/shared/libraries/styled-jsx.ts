import type { Library } from './library.js'

export const styledJsx: Library = {
  packages: ['styled-jsx'],
  styleCollectors: /^styled-jsx(\/server)?#/,
  styleRegistry: {
    helper: 'app-router/styled-jsx-registry',
    component: 'StyledJsxRegistry',
    isUsedIn: (project, path) => /<style\s[^>]*\bjsx\b|styled-jsx\/css/.test(project.text(path) ?? ''),
  },
}
