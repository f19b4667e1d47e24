import './kit/theme/base.css';
import { createRoot } from 'react-dom/client';
import { Guard } from './kit/controls/Guard.tsx';
import { followAppearance } from './kit/theme/appearance.ts';
import { App } from './shell/App.tsx';
import { followKeys } from './shell/keys.ts';
import { followAddress } from './state/address.ts';
import { startSolving } from './state/solution.ts';

async function start(root: HTMLElement): Promise<void> {
  followAppearance();
  followKeys();
  await followAddress();
  startSolving();
  createRoot(root).render(
    <Guard name="The app">
      <App />
    </Guard>,
  );
}

// Where the app cannot work, scripts/preflight.js has put the reason in the root's place.
const root = document.getElementById('app');
// Not awaited at the top level: a chunk that the address needs imports this one, and would wait too.
if (root) void start(root);
