import { useState } from 'react'

export function useList() {
  const [list, setList] = useState([])
  return { list, push: (item) => setList((old) => old.concat(item)) }
}
