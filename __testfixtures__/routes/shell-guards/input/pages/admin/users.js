import { Component } from 'react'
import { Desk } from '../../components/frame'

export default class Users extends Component {
  static auth = { role: 'admin' }
  static Layout = Desk

  render() {
    return <p>Users</p>
  }
}
