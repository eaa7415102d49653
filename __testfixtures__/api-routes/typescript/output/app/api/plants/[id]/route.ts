import type { NextRequest } from 'next/server'

export interface Plant {
  id: string
  name: string
}

const PLANTS: Plant[] = [{ id: '1', name: 'Fern' }]

export async function GET(
  _req: NextRequest,
  { params }: { params: Promise<{ id: string }> },
) {
  const { id } = await params
  const plant = PLANTS.find((item) => item.id === id)
  if (!plant) return Response.json({ error: 'No such plant' }, { status: 404 })
  return Response.json(plant, { headers: { 'Cache-Control': 'max-age=60' } })
}
