import { useState } from "react";
import { signOut } from "services/member";

export default function LogbookLayout({ children }) {
    const [stamps, setStamps] = useState(0);

    return (
        <section id="logbook">
            <button id="stamps" onClick={() => setStamps(stamps + 1)}>
                Stamps: {stamps}
            </button>
            <button onClick={signOut}>Sign out</button>
            {children}
        </section>
    );
}
