const ACCOUNT = '/account'

export const paths = {
  about: '/about',
  close: `${ACCOUNT}/close`,
  book: (id: string) => '/books/' + id,
}
