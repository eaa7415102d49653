import { createContext, useContext, type ReactNode } from 'react'

export const DEFAULT_THEME = 'moss'

const Theme = createContext('none')

// Capitals for headings.
export function themeLabel(theme: string = DEFAULT_THEME) {
  return theme.toUpperCase()
}

export const useTheme = () => useContext(Theme)

export function ThemeProvider({ children }: { children: ReactNode }) {
  return <Theme.Provider value={DEFAULT_THEME}>{children}</Theme.Provider>
}
