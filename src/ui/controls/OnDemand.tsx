import { Component, Suspense } from 'react';
import type { ReactNode } from 'react';

interface Props {
  what: string;
  children: ReactNode;
}

/** Holds a part that is downloaded when first shown. If it fails, the rest of the page works on. */
export class OnDemand extends Component<Props, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    if (!this.state.error) {
      return (
        <Suspense fallback={<p className="on-demand">Loading…</p>}>{this.props.children}</Suspense>
      );
    }
    return (
      <div className="on-demand">
        <p role="alert" className="problem">
          {this.props.what} could not be shown. Check your connection. ({this.state.error.message})
          <button type="button" className="link-button" onClick={() => location.reload()}>
            Reload
          </button>
        </p>
      </div>
    );
  }
}
