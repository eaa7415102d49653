export const metadata = {
  title: '404: This page could not be found',
}

export { default } from './not-found-view'
