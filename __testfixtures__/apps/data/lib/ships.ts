export interface Ship {
  name: string
  tons: number
}

export const SECOND = 1

export async function listShips(): Promise<Ship[]> {
  return [
    { name: 'sea owl', tons: 40 },
    { name: 'étoile', tons: 12 },
    { name: '100%', tons: 7 },
  ]
}
