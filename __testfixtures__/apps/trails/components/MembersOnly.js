import React from "react";
import { currentMember, sendToSignIn } from "services/member";

export default function MembersOnly({ children }) {
    const [member, setMember] = React.useState(null);

    React.useEffect(() => {
        if (currentMember()) setMember(currentMember());
        else sendToSignIn();
    }, []);

    return member ? children : <p>Checking your pass</p>;
}
