'use client'

import { useGivenProps } from '../lib/app-router/given-props'

interface Props {
  items: string[]
  onAdd: (item: string) => void
}

export default function Shop({ items }: Omit<Props, 'onAdd'>) {
  const { onAdd } = useGivenProps<Props>()
  return <button onClick={() => onAdd(items[0])}>Add</button>
}
