import { createContext, useContext } from 'react'

export const Pass = createContext(null)

export const Door = ({ children }) => (useContext(Pass) === false ? <p>No entry</p> : children)
