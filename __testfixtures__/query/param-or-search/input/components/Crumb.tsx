import { useRouter } from 'next/router'

export const Crumb = () => <span>{useRouter().query.id}</span>
