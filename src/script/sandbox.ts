// The page's side of the sandbox: a worker, in a frame that has no origin and no network.
import type { RunRequest } from './protocol.js';

const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; worker-src blob:";

// All that runs in the frame itself. It starts the worker, answers pings, and hears nothing from
// the script. A module worker would not start here, so the runtime is a classic one.
const FRAME = `<!doctype html>
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<script>
onmessage = ({ source, data, ports: [control, events] }) => {
  if (source !== parent) return;
  onmessage = null;
  try {
    const worker = new Worker(URL.createObjectURL(new Blob([data.runtime])));
    worker.onerror = () => control.postMessage('error');
    worker.postMessage(data.request, [events]);
    control.onmessage = ({ data }) =>
      data === 'stop' ? worker.terminate() : control.postMessage('pong');
  } catch {
    control.postMessage('error');
  }
};
</script>`;

export interface SandboxListener {
  /** A message from the worker, which may be anything at all. */
  onMessage(message: unknown): void;
  /** The frame answered a ping. */
  onPong(): void;
  /** The worker could not start. */
  onError(): void;
}

export interface Sandbox {
  ping(): void;
  /** Ends the worker, whatever it is doing. Nothing more is heard from it. */
  close(): void;
}

export type OpenSandbox = (request: RunRequest, listener: SandboxListener) => Sandbox;

/** Sandboxes whose workers run `runtime`. Each is new, so no run can leave anything for the next. */
export function sandboxesFor(runtime: string): OpenSandbox {
  return (request, listener) => {
    const control = new MessageChannel();
    const events = new MessageChannel();
    control.port1.onmessage = ({ data }) =>
      data === 'pong' ? listener.onPong() : listener.onError();
    events.port1.onmessage = ({ data }) => listener.onMessage(data);

    const frame = document.createElement('iframe');
    frame.setAttribute('sandbox', 'allow-scripts');
    frame.hidden = true;
    frame.title = 'Script sandbox';
    frame.srcdoc = FRAME;
    frame.addEventListener(
      'load',
      // A frame with no origin can be addressed only as '*'.
      () =>
        frame.contentWindow?.postMessage({ runtime, request }, '*', [control.port2, events.port2]),
      { once: true },
    );
    document.body.append(frame);

    return {
      ping: () => control.port1.postMessage('ping'),
      close() {
        control.port1.postMessage('stop');
        for (const port of [control.port1, events.port1]) {
          port.onmessage = null;
          port.close();
        }
        frame.remove();
      },
    };
  };
}
