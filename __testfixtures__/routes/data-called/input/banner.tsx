import type { InferGetStaticPropsType } from 'next'
import type { getStaticProps } from './pages/index'

export const Banner = ({ title }: InferGetStaticPropsType<typeof getStaticProps>) => <h1>{title.trim()}</h1>
