import type { ReactElement } from 'react'

export const plain = (page: ReactElement) => <article>{page}</article>
