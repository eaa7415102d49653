import { notFound } from 'next/navigation'

export const BOATS = [{ id: '1', name: 'Tern' }]

export function requireBoat(id) {
  return BOATS.find((boat) => boat.id === id) ?? notFound()
}
