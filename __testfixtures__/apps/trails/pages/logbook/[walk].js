import { useEffect, useState } from "react";
import Head from "next/head";
import { useRouter } from "next/router";
import LogbookLayout from "components/LogbookLayout";

function Walk() {
    const { query, back, reload, beforePopState } = useRouter();
    const [recording, setRecording] = useState(false);
    const [warned, setWarned] = useState(false);

    useEffect(() => {
        beforePopState(() => {
            setWarned(recording);
            return !recording;
        });
        return () => beforePopState(() => true);
    }, [beforePopState, recording]);

    return (
        <div>
            <Head>
                <title>Logbook: {query.walk}</title>
            </Head>
            <h1>Walk: {query.walk}</h1>
            <p id="details">
                {Object.keys(query)
                    .sort()
                    .map((key) => `${key}=${query[key]}`)
                    .join("; ")}
            </p>
            {warned && <p id="warning">Stop recording first</p>}
            <button onClick={() => setRecording(true)}>{recording ? "Recording" : "Record"}</button>
            <button onClick={() => back()}>Close</button>
            <button onClick={() => reload()}>Start over</button>
        </div>
    );
}

Walk.auth = true;
Walk.Layout = LogbookLayout;

export default Walk;
