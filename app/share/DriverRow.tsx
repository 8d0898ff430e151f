import { Copy, ExternalLink, QrCode as QrIcon, Send } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { CHAT_LINK_LENGTH } from '../../core/formats/link/envelope.ts';
import { type SentLink, standingOf } from '../../core/formats/link/sent-links.ts';
import { CHANNELS, messageLinks } from '../../core/formats/messages/links.ts';
import { recipientOf } from '../../core/formats/messages/recipient.ts';
import { routeRowId } from '../../core/scenario/route-ids.ts';
import { useFormats, useMessages } from '../i18n/react.ts';
import { useRegion } from '../regions/store.ts';
import { rowsById, useScenario } from '../store/index.ts';
import { useStopCount } from '../store/stop-count.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Badge, Notice } from '../ui/Notice.tsx';
import { TextField } from '../ui/TextField.tsx';
import { Checkbox } from '../ui/Toggles.tsx';
import { DriverContact } from './DriverContact.tsx';
import { forgetSent, type Handout, noteSent } from './handouts.ts';
import { copyText } from './LinkField.tsx';
import { QR_BYTES, QrCode } from './QrCode.tsx';

interface DriverRowProps {
  handout: Handout;
  sent: SentLink | undefined;
  /** The words that go before the link. */
  heading: string;
}

const bringIntoView = (shown: HTMLElement | null): void => void shown?.scrollIntoView({ block: 'nearest' });

export function DriverRow({ handout, sent, heading }: DriverRowProps): ReactNode {
  const stopCount = useStopCount();
  const { route, link, fingerprint } = handout;
  const share = useMessages().share;
  const t = share.driver;
  const { number, clock } = useFormats();
  const [showsCode, setShowsCode] = useState(false);
  const country = useRegion((state) => state.current?.region.info.country);
  const row = useScenario(({ tables }) => rowsById(tables.routes).get(routeRowId(route.routeId)));
  const recipient = recipientOf(row, country ?? '');
  const links = messageLinks(recipient, { subject: heading, body: `${heading}\n${link}` });
  const standing = standingOf(fingerprint, sent);
  const time = sent ? clock(sent.atMs, route.stops[0].timeZone) : '';
  const hasCode = link.length <= QR_BYTES;
  // Where the browser will not copy, the link is shown to be copied by hand.
  const copy = async (): Promise<void> => ((await copyText(link)) ? noteSent([handout], true) : setShowsCode(true));
  const shareLink = (): void =>
    void navigator.share({ text: heading, url: link }).then(
      () => noteSent([handout]),
      () => null,
    );
  return (
    <li className="share-driver" aria-label={route.name}>
      <div className="share-driver-head">
        <strong>{route.name}</strong>
        <span className="muted">{t.stops({ count: stopCount(route) })}</span>
        {standing !== 'sent' && standing !== 'unsent' && <Badge tone="warning">{t[standing]({ time })}</Badge>}
        <Checkbox
          label={standing !== 'sent' ? t.sent : sent?.isCopy ? t.copiedAt({ time }) : t.sentAt({ time })}
          isSelected={standing === 'sent'}
          onChange={(isSent) => (isSent ? noteSent([handout]) : forgetSent([route.name]))}
        />
      </div>
      {row && <DriverContact row={row} recipient={recipient} />}
      <div className="cluster">
        {CHANNELS.map((channel) =>
          links[channel] ? (
            <a
              key={channel}
              className="ui-button"
              data-variant="secondary"
              href={links[channel]}
              target={channel === 'whatsApp' ? '_blank' : undefined}
              rel="noreferrer"
              onClick={() => noteSent([handout])}
            >
              {t.channels[channel]}
            </a>
          ) : (
            <Button key={channel} isDisabled>
              {t.channels[channel]}
            </Button>
          ),
        )}
      </div>
      <div className="cluster">
        <IconButton icon={Copy} label={share.copy} onPress={copy} />
        <IconButton icon={QrIcon} label={t.showCode} isSelected={showsCode} onPress={() => setShowsCode(!showsCode)} />
        {'share' in navigator && <IconButton icon={Send} label={share.send} onPress={shareLink} />}
        <a
          className="ui-button"
          data-variant="quiet"
          data-icon-only
          href={link}
          target="_blank"
          rel="noreferrer"
          aria-label={share.preview}
          title={share.preview}
        >
          <ExternalLink aria-hidden />
        </a>
      </div>
      {link.length > CHAT_LINK_LENGTH && (
        <Notice tone="warning">{`${share.tooLong({ length: number(link.length) })} ${hasCode ? share.useCode : share.noCode}`}</Notice>
      )}
      {showsCode && (
        <div className="stack share-driver-code" ref={bringIntoView}>
          <TextField label={share.link} readOnly value={link} />
          {hasCode && <QrCode text={link} label={share.qrCode({ route: route.name })} />}
        </div>
      )}
    </li>
  );
}
