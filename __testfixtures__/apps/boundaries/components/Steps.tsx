import { Children, cloneElement, useState, type ReactElement } from 'react'

export function Steps({ children }: { children: ReactElement<{ number?: number }>[] }) {
  const [first, setFirst] = useState(1)
  return (
    <>
      {Children.map(children, (child, position) => cloneElement(child, { number: first + position }))}
      <button onClick={() => setFirst(5)}>Skip</button>
    </>
  )
}
