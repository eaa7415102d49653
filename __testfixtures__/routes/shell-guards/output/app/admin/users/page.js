'use client'

import { Component } from 'react'

export default class Users extends Component {
  render() {
    return <p>Users</p>
  }
}
