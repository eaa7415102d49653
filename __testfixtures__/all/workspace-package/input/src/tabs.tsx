import Link from 'next/link'

export const Tab = ({ name }: { name: string }) => <Link href={`?tab=${name}`} shallow />

export const Book = ({ id }: { id: string }) => <Link href="/books/[id]" as={`/books/${id}`} />
