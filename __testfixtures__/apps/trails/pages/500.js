export default function Landslide() {
    return <h1>Path closed</h1>;
}
