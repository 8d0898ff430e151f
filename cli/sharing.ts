// How other devices can reach the app that `serve` hosts.
import { networkInterfaces } from 'node:os';
import { isLoopback } from './server/guards.ts';

function ownAddresses(): string[] {
  const cards = Object.values(networkInterfaces()).flatMap((addresses) => addresses ?? []);
  return cards.filter(({ family, internal }) => family === 'IPv4' && !internal).map(({ address }) => address);
}

/** A link has the address at which the app was opened, so that is the one that matters. */
export function sharingAdvice(host: string, port: string, addresses: string[] = ownAddresses()): string {
  if (isLoopback(host)) {
    return "Drivers' links made here open on this computer only. To share them on your network, add --host 0.0.0.0 --token SECRET; for phones on the road, put the app on a web host (docs/hosting.md).";
  }
  const hosts = ['0.0.0.0', '::'].includes(host) ? addresses : [host.includes(':') ? `[${host}]` : host];
  const urls = hosts.map((name) => `http://${name}:${port}/`).join(' or ') || "this computer's network address";
  return `To make links that phones on your network can open, use the app at ${urls}`;
}
