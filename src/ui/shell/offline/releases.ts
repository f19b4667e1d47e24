/**
 * A service worker holds one whole release. The next is fetched beside it, and takes over when the
 * user agrees or every tab is closed, so that no page is made of two releases.
 */
import { dismiss, type Notice, notify } from '../../kit/notices.ts';

let offer: Notice | undefined;
let hasAgreed = false;

function offerReload(text: string, run: () => void): void {
  if (offer) dismiss(offer);
  offer = notify(text, { action: { label: 'Reload', run } });
}

function offerRelease(release: ServiceWorker): void {
  offerReload('A new release is ready.', () => {
    hasAgreed = true;
    release.postMessage({ type: 'SKIP_WAITING' });
  });
}

function followTakeover(): void {
  if (hasAgreed) return location.reload();
  // The parts of the old release that this tab has not loaded yet are gone.
  offerReload('Another tab has moved to a new release. Reload to follow it.', () =>
    location.reload(),
  );
}

function reportNoCache(): void {
  notify('The browser did not store the app, so it will not work offline.');
}

function followRelease(release: ServiceWorker | null, { active }: ServiceWorkerRegistration): void {
  if (!release) return;
  let isStored = false;
  const follow = (): void => {
    if (release.state === 'installed') isStored = true;
    if (active && release.state === 'installed') offerRelease(release);
    if (active && release.state === 'activated') followTakeover();
    // An update that fails leaves the old release whole, and is tried again later.
    if (!active && !isStored && release.state === 'redundant') reportNoCache();
  };
  follow();
  release.onstatechange = follow;
}

async function register(): Promise<ServiceWorkerRegistration | undefined> {
  try {
    // A page on plain HTTP has no service workers.
    return await navigator.serviceWorker?.register('./sw.js');
  } catch {
    reportNoCache();
    return undefined;
  }
}

export async function workOffline(): Promise<void> {
  const registration = await register();
  if (!registration) return;
  followRelease(registration.waiting, registration);
  followRelease(registration.installing, registration);
  registration.onupdatefound = () => followRelease(registration.installing, registration);
  // A tab may stay open for a whole term. Without a network the check fails, and that is fine.
  document.addEventListener('visibilitychange', () => {
    if (!document.hidden) registration.update().catch(() => undefined);
  });
}
