import type { Catalog, Listing } from '../catalog/listing.ts';
import { compareVersions } from '../kinds/shared-workflow/versions.ts';
import { baseName } from '../registry/tree.ts';
import type { Entry, Registry } from '../review/model.ts';
import { groupBy } from '../util/collections.ts';
import { asString, asStrings } from '../util/json.ts';
import type { Images } from './images.ts';
import type { Card } from './list/card.ts';
import { pagePath } from './paths.ts';

/** A listed entry with its place on the site. */
export interface Item {
  listing: Listing;
  entry: Entry;
  card: Card;
  /** Every listed version of it, this one included, the latest first. */
  versions: readonly Item[];
}

const EMOJI = /^[^\p{L}\s]{1,16}$/u;

/** The version in a shared workflow's file name, which unlike the one inside the file cannot repeat. */
export function versionInPath({ path }: Listing): string {
  return baseName(path).replace(/\.json$/i, '');
}

function iconOf({ kind, icon, path, files }: Listing, images: Images): Pick<Card, 'emoji' | 'image'> {
  if (!icon) return {};
  if (EMOJI.test(icon)) return { emoji: icon };
  const own = files.find((file) => file.path === `${path}/${icon}`)?.path;
  const shared = kind === 'tool' && icon === baseName(icon) ? images.publish(`icons/${icon}`) : undefined;
  return { image: shared ?? (own && images.publish(own)) };
}

function cardOf(listing: Listing, page: string, images: Images): Card {
  const { kind, id, name, description, translations, category, version, author, tags, manifest } = listing;
  const services = asStrings(manifest.required_services);
  return {
    ...{ page, kind, id, name, description, translations, category, version, author, tags },
    ...iconOf(listing, images),
    services,
    keywords: [...asStrings(manifest.voice_triggers), ...services],
    tier: asString(manifest.tier) || (kind === 'tool' ? 'experimental' : null),
    deprecated: manifest.isDeprecated === true || undefined,
  };
}

/** The latest version of each listed entry by `kind:id`, in the catalog's order. What is not listed is not here. */
export function itemsOf(registry: Registry, catalog: Catalog, images: Images): Map<string, Item> {
  const placeOf = ({ kind, id, path }: Entry | Listing): string => JSON.stringify([kind, id, path]);
  const entries = new Map(registry.entries.map((entry) => [placeOf(entry), entry]));
  const items = new Map<string, Item>();
  for (const [key, listings] of groupBy(catalog.entries, ({ kind, id }) => `${kind}:${id}`)) {
    const versions: Item[] = [];
    for (const listing of listings.sort((a, b) => compareVersions(versionInPath(b), versionInPath(a)))) {
      const entry = entries.get(placeOf(listing));
      const page = pagePath(listing.kind, listing.id, versions.length > 0 ? versionInPath(listing) : undefined);
      if (entry) versions.push({ listing, entry, card: cardOf(listing, page, images), versions });
    }
    if (versions[0]) items.set(key, versions[0]);
  }
  return items;
}
