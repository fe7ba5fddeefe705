export interface Address {
  readonly host: string;
  readonly port: number;
}

export function showAddress({ host, port }: { readonly host: string; readonly port: number | string }): string {
  return `${host.includes(':') ? `[${host}]` : host}:${port}`;
}
