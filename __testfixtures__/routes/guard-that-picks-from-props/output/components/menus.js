'use client'

import { useState } from 'react'

const useIsStaff = () => useState(false)[0]

export function Filtered({ links }) {
  const isStaff = useIsStaff()
  return links.filter((link) => isStaff || !link.isForStaff).map((link) => <p key={link.text}>{link.text}</p>)
}

export function Tested({ links }) {
  const isStaff = useIsStaff()
  return links.map(({ text, isForStaff }) => (isStaff || !isForStaff) && <p key={text}>{text}</p>)
}

export function Tabs({ texts }) {
  const [current] = useState(0)
  return <p>{texts[current]}</p>
}

export function Reveal({ code }) {
  const [shown, show] = useState('')
  return <button onClick={() => show(code)}>{shown}</button>
}

export function List({ texts }) {
  const [mark] = useState('-')
  return texts.map((text) => <p key={text}>{mark + text}</p>)
}
