export const metadata = {
  title: 'Welcome',
}

export { default } from './home'
