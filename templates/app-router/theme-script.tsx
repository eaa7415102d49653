// next-themes before 0.1 sets the theme with a script in next/head, which renders nothing under app/.
// This stands in for that script. Remove it when you upgrade next-themes.
import type { ReactElement } from 'react'

interface Props {
  attribute?: string
  defaultTheme?: string
  enableSystem?: boolean
  forcedTheme?: string
  storageKey?: string
  themes?: string[]
  value?: Record<string, string>
}

const APPLY = `function (o) {
  var theme = o.forcedTheme
  try { theme = theme || localStorage.getItem(o.storageKey) } catch (error) {}
  theme = theme || o.defaultTheme
  if (theme === 'system' && o.enableSystem) theme = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'
  var root = document.documentElement
  var name = o.value[theme] || theme
  if (o.attribute !== 'class') return root.setAttribute(o.attribute, name)
  root.classList.remove.apply(root.classList, o.names)
  root.classList.add(name)
}`

/** Takes the props of the ThemeProvider. */
export function ThemeScript({
  attribute = 'data-theme',
  enableSystem = true,
  defaultTheme = enableSystem ? 'system' : 'light',
  forcedTheme,
  storageKey = 'theme',
  themes = ['light', 'dark'],
  value,
}: Props): ReactElement {
  const names = value ? Object.values(value) : themes
  const options = { attribute, defaultTheme, enableSystem, forcedTheme, storageKey, names, value: value ?? {} }
  const json = JSON.stringify(options).replace(/</g, '\\u003c')
  return <script dangerouslySetInnerHTML={{ __html: `(${APPLY})(${json})` }} />
}
