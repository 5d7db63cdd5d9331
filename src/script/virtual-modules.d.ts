// Made by the plugins in build/.

declare module 'virtual:script-runtime' {
  const source: string;
  export default source;
}

declare module 'virtual:script-declarations' {
  const filesByPath: Record<string, string>;
  export default filesByPath;
}
