import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { goOffline } from '../offline/client.js';
import './fonts/fonts.css';
import './theme.css';
import './controls/controls.css';
import { isEmbedded, lab } from './lab.js';
import { App } from './shell/App.js';

/** Saving the app for offline use waits this long, to leave a slow connection to the first chart. */
const OFFLINE_DELAY = 2000;

if (isEmbedded) {
  lab.navigation.startEmbedded();
  addEventListener('hashchange', () => lab.navigation.startEmbedded());
} else {
  await lab.navigation.start();
  if (import.meta.env.PROD)
    void lab.analysis.refresh().then(() => setTimeout(() => void goOffline(), OFFLINE_DELAY));
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
