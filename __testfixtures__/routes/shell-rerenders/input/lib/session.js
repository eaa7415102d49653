import Cookies from 'js-cookie'

function user() {
  return Cookies.get('user')
}

export const session = { user, signOut: () => Cookies.remove('user') }
