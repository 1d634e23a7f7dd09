import { shellWord } from '../shell-word.ts';

const CONFIRMATION_MS = 2000;

/** Completes the install command with the address that this page came from, and copies it on request. */
export function setUpCopy(button: HTMLElement, command: HTMLElement): void {
  const { catalog } = command.dataset;
  if (catalog && location.protocol.startsWith('http'))
    command.append(` --registry ${shellWord(new URL(catalog, location.href).href)}`);
  button.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(command.textContent ?? '');
      button.textContent = 'Copied';
    } catch {
      // Plain HTTP has no clipboard, and a user may refuse it.
      getSelection()?.selectAllChildren(command);
      button.textContent = 'Selected';
    }
    setTimeout(() => button.replaceChildren('Copy'), CONFIRMATION_MS);
  });
}
