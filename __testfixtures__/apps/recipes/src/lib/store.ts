import { readFile } from 'fs/promises'
import path from 'path'
import type { Recipe } from '@/types'

export async function readRecipes(): Promise<Recipe[]> {
  return JSON.parse(await readFile(path.join(process.cwd(), 'content/recipes.json'), 'utf8'))
}
