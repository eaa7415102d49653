import type { GetServerSidePropsContext } from 'next'
import { useRouter } from 'next/router'
import { Meta, RecipeLinks } from '@/components'
import { readRecipes } from '@/lib/store'
import type { Recipe } from '@/types'

export const SYNONYMS: Record<string, string> = { 'masoor dal': 'red lentils' }

export async function getServerSideProps({ params, req }: GetServerSidePropsContext<{ name: string }>) {
  try {
    const name = params!.name
    if (name in SYNONYMS) {
      return { redirect: { destination: `/ingredients/${encodeURIComponent(SYNONYMS[name])}`, permanent: false } }
    }
    const recipes = (await readRecipes()).filter((recipe) => name in recipe.grams)
    if (recipes.length === 0) throw new Error(`Nothing uses ${name}`)
    return { props: { recipes, shop: req.cookies.shop ?? 'any grocer' } }
  } catch {
    return { notFound: true }
  }
}

export default function Ingredient({ recipes, shop }: { recipes: Recipe[]; shop: string }) {
  const {
    query: { name },
  } = useRouter()

  return (
    <>
      <Meta title={name as string} />
      <h1>Cooking with {name}</h1>
      <p id="shop">Sold at {shop}</p>
      <RecipeLinks recipes={recipes} />
    </>
  )
}
