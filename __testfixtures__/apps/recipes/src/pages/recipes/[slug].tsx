import type { GetStaticPaths, GetStaticProps } from 'next'
import Link from 'next/link'
import { useRouter } from 'next/router'
import { Meta } from '@/components'
import { useBasket } from '@/components/basket'
import { formatMinutes, readRecipes } from '@/lib'
import { setSearchValue } from '@/lib/urls'
import type { Recipe } from '@/types'

interface Props {
  recipe: Recipe
}

export const getStaticPaths: GetStaticPaths = () => ({ paths: [{ params: { slug: 'dal' } }], fallback: 'blocking' })

export const getStaticProps: GetStaticProps<Props, { slug: string }> = async ({ params }) => {
  const recipes = await readRecipes()
  const renamed = recipes.find(({ formerly }) => formerly === params!.slug)
  if (renamed) return { redirect: { destination: `/recipes/${renamed.slug}`, permanent: true } }

  const recipe = recipes.find(({ slug }) => slug === params!.slug)
  return recipe ? { props: { recipe }, revalidate: 600 } : { notFound: true }
}

export default function RecipePage({ recipe }: Props) {
  const router = useRouter()
  const basket = useBasket()
  const servings = Number(router.query.servings ?? 2)

  return (
    <article>
      <Meta title={recipe.title} description={`Ready in ${formatMinutes(recipe.minutes)}`} />
      <h1>{recipe.title}</h1>
      <p id="servings">Serves {servings}</p>
      <button onClick={() => setSearchValue(router, 'servings', servings + 1)}>One more</button>
      <button onClick={() => basket.add(Object.keys(recipe.grams))}>Add to list</button>
      <ul id="ingredients">
        {Object.entries(recipe.grams).map(([name, grams]) => (
          <li key={name}>
            {grams * servings} g <Link href={`/ingredients/${encodeURIComponent(name)}`}>{name}</Link>
          </li>
        ))}
      </ul>
      <Link href="/cooks/[id]" as={`/cooks/${recipe.cook}`}>
        Meet the cook
      </Link>
      <p id="short-link">weeknight.example/r/{router.query.slug}</p>
    </article>
  )
}
