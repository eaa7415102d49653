import fs from 'fs'
import { notFound } from 'next/navigation'
import { orPlaceholder } from '../../../lib/app-router/placeholder-path'
export const dynamicParams = false

export async function generateStaticParams() {
  const jobs = JSON.parse(fs.readFileSync('jobs.json', 'utf8'))
  return orPlaceholder(
    jobs.map((job) => ({ id: job.id })),
    { id: '_none' },
  )
}
export default async function Job({ params }) {
  if ((await params).id === '_none') notFound()
  const id = decodeURIComponent((await params).id)

  return <h1>Job {id}</h1>
}
