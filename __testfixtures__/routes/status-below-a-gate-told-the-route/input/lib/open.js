import { createContext } from 'react'

export const Open = createContext(false)
