import { createContext, useContext } from 'react'

export const Words = createContext(undefined)

// It throws if a page renders before the shell has that page's words.
export const useWord = (key) => useContext(Words)[key].toUpperCase()
