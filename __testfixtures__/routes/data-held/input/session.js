import { setCookie } from 'nookies'

const touch = ({ res: response }) => response.setHeader('Set-Cookie', 'seen=1')

export const withSession = (load) => (...args) => {
  touch(...args)
  return load(...args)
}

export const remember = (context) => setCookie(context, 'seen', '1')

export const api = { token: () => localStorage.getItem('token') }
