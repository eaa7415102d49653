import { useState } from "react";

export default function withUser(Page) {
  return function WithUser(props) {
    const [user] = useState(null);
    return <Page {...props} user={user} />;
  };
}
