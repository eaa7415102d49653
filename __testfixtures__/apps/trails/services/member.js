import router from "next/router";

export function currentMember() {
    const match = document.cookie.match(/(?:^|; )member=([^;]+)/);
    return match ? match[1] : null;
}

export function signIn(name, next) {
    document.cookie = `member=${name}; path=/`;
    return router.push(next || "/logbook");
}

export function signOut() {
    document.cookie = "member=; path=/; max-age=0";
    router.push("/");
}

export function sendToSignIn() {
    router.replace({ pathname: "/signin", query: { next: router.asPath } });
}
