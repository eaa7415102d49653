'use client'

import { createContext } from 'react'

const Theme = createContext('light')

export const Providers = ({ theme, children }) => <Theme value={theme}>{children}</Theme>

export const Header = () => <header>Harbour</header>
