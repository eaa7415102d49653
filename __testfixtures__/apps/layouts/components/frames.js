import { useState } from 'react'

export function Frame({ name, children }) {
  const [count, setCount] = useState(0)
  return (
    <div data-frame={name}>
      <button id={name} onClick={() => setCount(count + 1)}>
        {count}
      </button>
      {children}
    </div>
  )
}

export const Site = ({ children }) => <Frame name="site">{children}</Frame>
export const Account = ({ children }) => <Frame name="account">{children}</Frame>

export const inSite = (page) => <Site>{page}</Site>
export const inAccount = (page) => inSite(<Account>{page}</Account>)
