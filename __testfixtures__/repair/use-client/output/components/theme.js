'use client'

import * as React from 'react'

const Theme = React.createContext('light')

export const ThemeProvider = ({ children }) => <Theme.Provider value="dark">{children}</Theme.Provider>
