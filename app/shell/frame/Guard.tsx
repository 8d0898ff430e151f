import { CircleAlert } from 'lucide-react';
import { Component, type ReactNode, Suspense } from 'react';
import { appMessages } from '../../i18n/messages.ts';
import { Button } from '../../ui/Button.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';

interface GuardProps {
  onError?(): void;
  children: ReactNode;
}

/** Keeps a part that fails to load or to draw from taking the rest of the desk with it. */
export class Guard extends Component<GuardProps, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override componentDidCatch(): void {
    this.props.onError?.();
  }

  override render(): ReactNode {
    if (!this.state.failed) return <Suspense>{this.props.children}</Suspense>;
    const t = appMessages().shell;
    const retry = <Button onPress={() => this.setState({ failed: false })}>{t.tryAgain}</Button>;
    return <EmptyState icon={CircleAlert} title={t.partFailed} actions={retry} />;
  }
}
