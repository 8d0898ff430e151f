import { Copy, Send } from 'lucide-react';
import type { ReactNode } from 'react';
import { appMessages } from '../i18n/messages.ts';
import { useMessages } from '../i18n/react.ts';
import { Button } from '../ui/Button.tsx';
import { TextField } from '../ui/TextField.tsx';
import { toast } from '../ui/toast.ts';

export const addressOf = (page: string, fragment: string): string =>
  `${new URL(page, document.baseURI).href}#${fragment}`;

/** Says how it went, and resolves with whether the text was copied. */
export async function copyText(text: string, said: string = appMessages().share.copied): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    toast(said, { tone: 'success' });
    return true;
  } catch {
    toast(appMessages().share.notCopied, { tone: 'warning' });
    return false;
  }
}

export function LinkField({ link, children }: { link: string; children: ReactNode }): ReactNode {
  const t = useMessages().share;
  return (
    <>
      <TextField label={t.link} readOnly value={link} />
      <div className="cluster">
        <Button variant="primary" icon={Copy} onPress={() => void copyText(link)}>
          {t.copy}
        </Button>
        {'share' in navigator && (
          <Button icon={Send} onPress={() => void navigator.share({ url: link }).catch(() => null)}>
            {t.send}
          </Button>
        )}
        {children}
      </div>
    </>
  );
}
