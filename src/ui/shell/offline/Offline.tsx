import { useEffect } from 'react';
import { useAppearance } from '../../kit/theme/appearance.ts';
import { workOffline } from './releases.ts';

/** The site is fetched for the cache this many milliseconds after the first picture. */
const DELAY = 1000;

/** An embed neither downloads the whole site for its host's visitors, nor speaks of releases. */
export default function Offline(): null {
  const embedded = useAppearance(({ mode }) => mode === 'embed');
  useEffect(() => {
    if (embedded || !import.meta.env.PROD) return;
    const timer = setTimeout(workOffline, DELAY);
    return () => clearTimeout(timer);
  }, [embedded]);
  return null;
}
