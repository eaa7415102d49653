import { useQueryValue } from '../lib/navigation/query'

export const Crumb = () => <span>{useQueryValue('id')}</span>
