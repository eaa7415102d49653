import React, { createContext, useCallback, useEffect, useMemo, useReducer, useState } from 'react'

export const Visitor = createContext(null)

const noted = (notes, { text }) => [...notes, text]

export function VisitorProvider({ children }) {
  const [notes, dispatch] = useReducer(noted, [])
  const [name, setName] = useState('')
  const [isMenuOpen, setMenuOpen] = useState(false)
  useEffect(() => setName(localStorage.getItem('name')), [])
  const addNote = useCallback((text) => dispatch({ text }), [])
  const value = useMemo(
    () => ({ hasNotes: notes.length > 0, addNote, name, setName, isMenuOpen, setMenuOpen }),
    [notes, addNote, name, isMenuOpen],
  )
  return <Visitor.Provider value={value}>{children}</Visitor.Provider>
}

export function useVisitor() {
  const visitor = React.useContext(Visitor)
  if (!visitor) throw new Error('No provider')
  return visitor
}

export function Menu() {
  const { isMenuOpen, setMenuOpen } = useVisitor()
  return <button onClick={() => setMenuOpen(!isMenuOpen)}>{isMenuOpen ? 'Close' : 'Menu'}</button>
}
