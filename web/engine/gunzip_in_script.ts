// For a browser without a decoder of its own. As a module apart, it builds its tables only there.
export { gunzipSync } from "fflate";
