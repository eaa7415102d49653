import type { ReactElement } from 'react'

/** Stands in for the script that next-themes before 0.1 puts in next/head. Remove it when you upgrade. */
export function ThemeScript({ attribute = 'data-theme', defaultTheme = 'system' }): ReactElement {
  const script = `{
    let theme = '${defaultTheme}'
    try { theme = localStorage.getItem('theme') || theme } catch {}
    if (theme === 'system') theme = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'
    const root = document.documentElement
    if ('${attribute}' === 'class') root.classList.remove('light', 'dark'), root.classList.add(theme)
    else root.setAttribute('${attribute}', theme)
  }`
  return <script dangerouslySetInnerHTML={{ __html: script }} />
}
