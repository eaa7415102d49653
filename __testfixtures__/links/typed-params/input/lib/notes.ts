export interface Note {
  id: string
  year: number
  folder?: string
  tags: string[]
  author: Author
}

export type Author = { name: string }
