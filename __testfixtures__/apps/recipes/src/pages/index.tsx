import type { GetStaticProps, InferGetStaticPropsType } from 'next'
import { RecipeLinks } from '@/components'
import { formatMinutes, readRecipes } from '@/lib'

export const getStaticProps = (async () => {
  const recipes = await readRecipes()
  return { props: { quick: recipes.filter((recipe) => recipe.minutes < 60) } }
}) satisfies GetStaticProps

export default function Home({ quick }: InferGetStaticPropsType<typeof getStaticProps>) {
  return (
    <>
      <h1>Quick tonight</h1>
      <RecipeLinks recipes={quick} note={(recipe) => formatMinutes(recipe.minutes)} />
    </>
  )
}
