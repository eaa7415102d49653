import Router from "next/router";
import { signIn } from "services/member";
import { record } from "services/telemetry";

function handleSubmit(e) {
    e.preventDefault();
    signIn(e.target.elements.member.value, Router.query.next).then(() => {
        record("welcomed", window.location.pathname);
    });
}

export default function SignIn() {
    return (
        <form onSubmit={handleSubmit}>
            <h1>Sign in</h1>
            <input name="member" aria-label="Pass name" />
        </form>
    );
}
