import { Component } from 'react'

export default class Cart extends Component {
  render() {
    return <b>{process.browser && window.localStorage.getItem('cart')}</b>
  }
}
