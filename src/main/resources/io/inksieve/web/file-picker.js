import { button, el } from './dom.js';

/**
 * A panel that takes files: chosen, photographed, or dropped anywhere on the screen.
 * @param {{title: string, text: string, multiple: boolean}} options
 * @param {(files: File[]) => unknown} take
 * @param {AbortSignal} signal
 */
export function filePicker({ title, text, multiple }, take, signal) {
  const files = el('input', { type: 'file', accept: 'image/*,.pdf,.tif,.tiff,.pbm,.pgm,.ppm', multiple, hidden: true });
  const camera = el('input', { type: 'file', accept: 'image/*', capture: 'environment', hidden: true });
  for (const input of [files, camera]) {
    input.addEventListener('change', () => {
      if (input.files?.length) take([...input.files]);
      // Or choosing the same file again would not count as a change.
      input.value = '';
    });
  }
  const panel = el(
    'section',
    { class: 'picker' },
    el('h2', {}, title),
    el('p', {}, text),
    el(
      'div',
      { class: 'row' },
      button(multiple ? 'Choose files' : 'Choose a file', () => files.click(), { class: 'primary' }),
      button('Take a photo', () => camera.click(), { class: 'touch-only' }),
    ),
    files,
    camera,
  );
  addEventListener('dragover', () => panel.classList.add('over'), { signal });
  addEventListener('dragleave', () => panel.classList.remove('over'), { signal });
  addEventListener(
    'drop',
    (event) => {
      panel.classList.remove('over');
      if (panel.isConnected && event.dataTransfer?.files.length) take([...event.dataTransfer.files]);
    },
    { signal },
  );
  return panel;
}
