export interface Address {
  readonly host: string;
  readonly port: number;
}

export function showAddress({ host, port }: Address): string {
  return `${host.includes(':') ? `[${host}]` : host}:${port}`;
}
