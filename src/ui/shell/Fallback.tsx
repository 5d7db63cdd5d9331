import { Component } from 'react';
import type { ReactNode } from 'react';

interface Props {
  what: string;
  children: ReactNode;
}

/** Keeps the rest of the page working when one part fails, as it does if it cannot be downloaded. */
export class Fallback extends Component<Props, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(error: Error): { error: Error } {
    return { error };
  }

  override render(): ReactNode {
    if (!this.state.error) return this.props.children;
    return (
      <div className="tab-loading">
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
