'use client'

// A layout cannot give props to a page. What _app passed to `<Component />` travels through this context.
import { createContext, useContext } from 'react'
import type { ReactElement, ReactNode } from 'react'

const Context = createContext<object>({})

export function GivenProps({ value, children }: { value: object; children: ReactNode }): ReactElement {
  return <Context.Provider value={value}>{children}</Context.Provider>
}

export function useGivenProps<Props = object>(): Props {
  return useContext(Context) as Props
}
