export { default as Link } from '../lib/navigation/link'
