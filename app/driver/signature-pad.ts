import { button, element } from './element.ts';
import { driverMessages } from './messages.ts';
import { blankSheet, type Picture, pictureOf } from './pictures.ts';

const [WIDTH, HEIGHT] = [640, 360];

/** Follows one finger, pen or mouse at a time, so that a resting hand draws nothing. */
function followPointer(canvas: HTMLCanvasElement, ink: CanvasRenderingContext2D, onStroke: () => void): void {
  let stroke: { pointerId: number; x: number; y: number } | null = null;
  const drawTo = ({ pointerId, clientX, clientY }: PointerEvent): void => {
    const { left, top, width, height } = canvas.getBoundingClientRect();
    const [x, y] = [((clientX - left) * WIDTH) / width, ((clientY - top) * HEIGHT) / height];
    ink.beginPath();
    ink.moveTo(stroke?.x ?? x - 0.1, stroke?.y ?? y);
    ink.lineTo(x, y);
    ink.stroke();
    stroke = { pointerId, x, y };
  };
  canvas.addEventListener('pointerdown', (event) => {
    if (stroke) return;
    canvas.setPointerCapture(event.pointerId);
    drawTo(event);
    onStroke();
  });
  canvas.addEventListener('pointermove', (event) => event.pointerId === stroke?.pointerId && drawTo(event));
  for (const end of ['pointerup', 'pointercancel'] as const)
    canvas.addEventListener(end, ({ pointerId }) => {
      if (pointerId === stroke?.pointerId) stroke = null;
    });
}

/** Covers the page, so that whoever signs sees no other customer. */
export function askForSignature(stopName: string, onSigned: (picture: Picture) => void): void {
  const t = driverMessages().signing;
  const canvas = element('canvas', { width: `${WIDTH}`, height: `${HEIGHT}`, role: 'img', 'aria-label': t.here });
  const ink = Object.assign(blankSheet(canvas), { lineWidth: 4, lineCap: 'round', strokeStyle: '#111' });
  const keep = async (): Promise<void> => {
    const picture = await pictureOf(canvas, 'image/png');
    dialog.close();
    onSigned(picture);
  };
  const accept = button(t.accept, () => void keep(), { class: 'primary', disabled: '' });
  const clear = (): void => {
    blankSheet(canvas);
    accept.disabled = true;
  };
  const dialog = element(
    'dialog',
    { 'aria-label': t.here },
    element('h2', { dir: 'auto' }, stopName),
    element('p', {}, t.here),
    canvas,
    element(
      'div',
      { class: 'actions' },
      button(t.cancel, () => dialog.close()),
      button(t.clear, clear),
      accept,
    ),
  );
  followPointer(canvas, ink, () => accept.removeAttribute('disabled'));
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
}
