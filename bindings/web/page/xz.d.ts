// The build makes xz.js of this package.

export { XzReadableStream } from "xz-decompress";
