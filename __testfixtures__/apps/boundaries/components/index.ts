export { Card } from './Card'
export { Counter } from './Counter'
export { Menu } from './Menu'
export { Steps } from './Steps'
