import type { LoadedProps } from './app/page'

export const Banner = ({ title }: LoadedProps) => <h1>{title.trim()}</h1>
