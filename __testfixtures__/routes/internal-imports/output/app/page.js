export const metadata = {
  title: 'Tides',
}

export { default } from './home'
