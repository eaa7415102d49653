import type { GetStaticProps } from 'next'
import { useRouter } from 'next/router'
import { Meta, RecipeLinks } from '@/components'
import { readRecipes } from '@/lib/store'
import type { PageWithLayout, Recipe } from '@/types'

type Filters = { order?: 'title' | 'minutes'; diet?: string | string[] }

const AllRecipes: PageWithLayout<{ recipes: Recipe[] }> = ({ recipes }) => {
  const router = useRouter()
  const { order = 'title', ...filters } = router.query as Filters
  const diets = filters.diet === undefined ? [] : [filters.diet].flat()

  const shown = recipes
    .filter((recipe) => diets.every((diet) => recipe.diets.includes(diet)))
    .sort((a, b) => (a[order] > b[order] ? 1 : -1))

  return (
    <>
      <Meta title={diets.length > 0 ? diets.join(' and ') : 'All recipes'} />
      <h1>Recipes by {order}</h1>
      <button onClick={() => router.push({ query: { ...filters, order: 'minutes' } }, undefined, { shallow: true })}>
        Quickest first
      </button>
      <RecipeLinks recipes={shown} />
    </>
  )
}

AllRecipes.getLayout = (page) => <section id="shelf">{page}</section>

export const getStaticProps: GetStaticProps = async () => ({ props: { recipes: await readRecipes() } })

export default AllRecipes
