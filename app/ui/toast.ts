import { create } from 'zustand';
import type { Tone } from './Notice.tsx';

interface ToastOptions {
  tone?: Tone;
  action?: { label: string; onAction(): void };
  /** Stays until it is dismissed, as a `danger` one does. */
  persistent?: boolean;
  /** Replaces the toast that has the same key. The text by default. */
  key?: string;
}

export interface Toast extends ToastOptions {
  key: string;
  text: string;
}

const MOST_SHOWN = 3;

export const useToasts = create<Toast[]>(() => []);

export function dismissToast(key: string): void {
  useToasts.setState((toasts) => toasts.filter((shown) => shown.key !== key), true);
}

export function toast(text: string, options: ToastOptions = {}): void {
  const added: Toast = { ...options, text, key: options.key ?? text };
  useToasts.setState((toasts) => [...toasts.filter(({ key }) => key !== added.key), added].slice(-MOST_SHOWN), true);
}
