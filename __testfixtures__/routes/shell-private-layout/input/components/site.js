import { useState } from 'react'

function Site({ children }) {
  const [count, setCount] = useState(0)
  return <main onClick={() => setCount(count + 1)}>{children}</main>
}

export const getLayout = (page) => <Site>{page}</Site>
