/** Whether the page's Content-Security-Policy lets it ask this address for data. */
export function isAllowedSource(address: string): boolean {
  const policy = document.querySelector('meta[http-equiv="Content-Security-Policy"]');
  const sources = /connect-src ([^;]*)/.exec(policy?.getAttribute("content") ?? "")?.[1].split(" ");
  const { origin, protocol, hostname } = new URL(address);
  if (!sources || origin === location.origin) return true;
  return sources.includes(origin) || sources.includes(`${protocol}//${hostname}:*`);
}
