import { createContext, useContext, useState, type ReactNode } from 'react'

const Basket = createContext({ items: [] as string[], add: (_items: string[]) => {} })

export const useBasket = () => useContext(Basket)

export function BasketProvider({ children }: { children: ReactNode }) {
  const [items, setItems] = useState<string[]>([])
  const add = (more: string[]) => setItems([...new Set([...items, ...more])])

  return <Basket.Provider value={{ items, add }}>{children}</Basket.Provider>
}
