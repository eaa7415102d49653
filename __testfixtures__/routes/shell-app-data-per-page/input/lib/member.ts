import { createContext } from 'react'

export const Member = createContext<string | null>(null)
