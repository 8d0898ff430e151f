import { Check, Mail, MessageCircle, MessageSquareText } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Addressee } from '../../core/formats/messages/compose.ts';
import { CHANNELS, type Channel, messageLinks } from '../../core/formats/messages/links.ts';
import { warningsOf } from '../../core/formats/messages/mailing-file.ts';
import { fillTemplate, type Template } from '../../core/formats/messages/template.ts';
import { coreMessages } from '../../core/i18n/index.ts';
import { stopName } from '../../core/report/wording.ts';
import { useLanguage } from '../i18n/react.ts';

const ICONS = { sms: MessageSquareText, whatsApp: MessageCircle, mail: Mail };

interface AddresseeRowProps {
  addressee: Addressee;
  template: Template;
  /** False while the template has a fault. */
  canSend: boolean;
  isPreviewed: boolean;
  onPreview(): void;
}

export function AddresseeRow({ addressee, template, canSend, isPreviewed, onPreview }: AddresseeRowProps): ReactNode {
  const language = useLanguage();
  const t = coreMessages.in(language).customerMessages;
  const [opened, setOpened] = useState<Channel[]>([]);
  const { stop, number, words, values, isOverdue } = addressee;
  const name = stopName(stop, language);
  const links = canSend && !isOverdue ? messageLinks(addressee, fillTemplate(template, values)) : {};
  const warnings = warningsOf(addressee, template, language);
  return (
    <li className="addressee">
      <button type="button" className="addressee-text" aria-pressed={isPreviewed} onClick={onPreview}>
        <strong>{name}</strong>{' '}
        <span className="muted small numeric">
          {words.from} – {words.to} · {words.route} #{number}
        </span>{' '}
        {warnings.length > 0 && <span className="small tone-warning">{warnings.join(' ')}</span>}
      </button>
      <span className="cluster">
        {CHANNELS.map((channel) => {
          const Icon = opened.includes(channel) ? Check : ICONS[channel];
          return (
            links[channel] && (
              <a
                key={channel}
                className="ui-button"
                data-variant="secondary"
                data-size="small"
                href={links[channel]}
                target={channel === 'whatsApp' ? '_blank' : undefined}
                rel="noreferrer"
                aria-label={`${t.channels[channel]}: ${name}`}
                onClick={() => setOpened([...opened, channel])}
              >
                <Icon aria-hidden />
                {t.channels[channel]}
              </a>
            )
          );
        })}
      </span>
    </li>
  );
}
