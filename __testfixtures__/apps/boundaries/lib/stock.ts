const SUPPLIER_KEY = process.env.SUPPLIER_KEY ?? 'supplier-key-9f3'

export interface Seed {
  name: string
  packets: number
}

export async function readStock(): Promise<Seed[]> {
  return [{ name: 'Borage', packets: SUPPLIER_KEY.length }]
}
