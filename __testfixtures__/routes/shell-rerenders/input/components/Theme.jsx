import { useEffect, useRef, useState } from 'react'

export default function Theme({ name }) {
  const [theme] = useState(() => typeof window !== 'undefined' && localStorage.getItem('theme'))
  const last = useRef(name)
  useEffect(() => {
    last.current = name
  })
  return <span data-theme={theme} />
}
