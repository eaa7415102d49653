import { useEffect, useState } from "react";
import { useRouter } from "next/router";
import { currentMember } from "services/member";

const isRestricted = (url) => url.split("?")[0].includes("/rangers");

export default function RangerGate({ children }) {
    const router = useRouter();
    const [allowed, setAllowed] = useState(!isRestricted(router.pathname));

    useEffect(() => {
        function hide(url) {
            if (isRestricted(url)) setAllowed(false);
        }

        function check(url) {
            const refused = isRestricted(url) && currentMember() !== "ranger";
            setAllowed(!refused);
            if (refused) router.push("/signin?next=/rangers");
        }

        check(router.asPath);
        router.events.on("routeChangeStart", hide);
        router.events.on("routeChangeComplete", check);

        return () => {
            router.events.off("routeChangeStart", hide);
            router.events.off("routeChangeComplete", check);
        };
        // eslint-disable-next-line react-hooks/exhaustive-deps
    }, []);

    return allowed ? children : null;
}
