import { Component, createContext } from 'react'
import Wishes from './context'
import { useList } from './use-list'

export function WishesProvider(props) {
  const wishes = useList()
  return <Wishes value={{ ...wishes }} {...props} />
}

export const Tab = createContext()
const { Provider } = Tab

export class TabProvider extends Component {
  state = { total: 0 }
  add = (price) => this.setState({ total: this.state.total + price })
  render() {
    return <Provider value={{ total: this.state.total, add: this.add }}>{this.props.children}</Provider>
  }
}
