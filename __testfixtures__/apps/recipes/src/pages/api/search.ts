import type { NextApiRequest, NextApiResponse } from 'next'
import { readRecipes } from '@/lib/store'

export default async function handler(req: NextApiRequest, res: NextApiResponse) {
  const { text = '', cook } = req.query as Record<string, string | undefined>
  const recipes = await readRecipes()

  res.json(recipes.filter((recipe) => recipe.title.toLowerCase().includes(text) && (!cook || recipe.cook === cook)))
}
