import { CATALOG_FILE } from '../../catalog/listing.ts';
import { printable } from '../../util/text.ts';
import { type Html, html } from '../html.ts';
import { versionInPath } from '../items.ts';
import { shellWord } from '../shell-word.ts';
import type { Context } from './context.ts';

/** The command with its copy button. Where the site's address is unknown, the page's script adds `--registry`. */
export function installBox({ site, item, root }: Context): Html {
  const { listing, versions } = item;
  const version = versions[0] === item ? '' : `@${versionInPath(listing)}`;
  const words = ['npx', 'storekeep', 'install', `${listing.kind}:${listing.id}${version}`];
  if (site.url) words.push('--registry', site.url + CATALOG_FILE);
  const command = printable(words.map(shellWord).join(' '));
  return html`<section class="install"><div><h2>Install</h2><button type="button" id="copy" class="needs-script" aria-live="polite">Copy</button></div>
<pre><code id="command"${!site.url && html` data-catalog="${root}${CATALOG_FILE}"`}>${command}</code></pre></section>`;
}
