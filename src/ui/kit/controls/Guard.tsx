import { Component, type ReactNode, Suspense } from 'react';
import { Button } from './Button.tsx';

interface Props {
  /** What is inside, to begin a sentence: "The Waves view". */
  name: string;
  children: ReactNode;
}

/** Holds a part that loads lazily. If it fails, the user is told and the rest of the app goes on. */
export class Guard extends Component<Props, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override render(): ReactNode {
    const { name, children } = this.props;
    if (!this.state.failed)
      return <Suspense fallback={<span hidden data-loading />}>{children}</Suspense>;
    // A browser remembers a module that failed to load, so only a reload asks for it again.
    return (
      <div className="callout danger row" role="alert">
        <p>{name} could not be loaded. Your work is in the address, so a reload keeps it.</p>
        <Button onClick={() => location.reload()}>Reload</Button>
      </div>
    );
  }
}
