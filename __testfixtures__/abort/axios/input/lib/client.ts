import axios from 'axios'

export const api = axios.create({ baseURL: '/api' })

export const watched = axios.create()
watched.interceptors.response.use(undefined, (error) => {
  alert('The request failed')
  throw error
})
