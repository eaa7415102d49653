import Link from 'next/link'
import type { Recipe } from '@/types'

export function RecipeLinks({ recipes, note }: { recipes: Recipe[]; note?: (recipe: Recipe) => string }) {
  return (
    <ul id="recipes">
      {recipes.map((recipe) => (
        <li key={recipe.slug}>
          <Link href={{ pathname: '/recipes/[slug]', query: { slug: recipe.slug } }}>{recipe.title}</Link>
          {note && <small> ({note(recipe)})</small>}
        </li>
      ))}
    </ul>
  )
}
