import { useRouter } from 'next/router'
import { useEffect, useState, type FormEvent } from 'react'
import { inKitchen } from '@/components/kitchen-layout'
import { useUnsavedDraft } from '@/hooks/use-unsaved-draft'

export default function NewRecipe() {
  const router = useRouter()
  const [draft, setDraft] = useState<{ title?: string }>({})
  const [edited, setEdited] = useState(false)
  useUnsavedDraft(edited)

  // A shared link fills the form in.
  useEffect(() => setDraft({ ...router.query }), [router.query])

  async function save(event: FormEvent) {
    event.preventDefault()
    await router.push({ pathname: '/kitchen', query: { saved: draft.title } })
    sessionStorage.setItem('after-save', location.pathname)
  }

  return (
    <form onSubmit={save}>
      <h1>New recipe</h1>
      <input
        aria-label="Title"
        value={draft.title ?? ''}
        onChange={(event) => {
          setDraft({ ...draft, title: event.target.value })
          setEdited(true)
        }}
      />
      <button>Save</button>
    </form>
  )
}

NewRecipe.getLayout = inKitchen
