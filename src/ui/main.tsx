import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './fonts/fonts.css';
import './theme.css';
import './controls/controls.css';
import { lab } from './lab.js';
import { App } from './shell/App.js';

await lab.navigation.start();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
