import Router from 'next/router'

export const signOut = () => Router.push('/login')
