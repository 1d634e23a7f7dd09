import { describe, expect, it } from 'vitest';
import { ROOT, readText } from '../support/index.ts';
import { reviewChangeWith } from '../support/review.ts';
import { changeCases, ruleCases } from '../support/rule-cases.ts';

const MANIFEST = 'codes/manifest.json';
const FILE = 'codes/data_&_text/word-count.py';
const source = readText(ROOT, 'fixtures/mixed', FILE);
const manifest = readText(ROOT, 'fixtures/mixed', MANIFEST);
const item = (fields) => ({ [MANIFEST]: (items) => Object.assign(items[0], fields) });
const copy = (fields) => (items) => items.push({ ...items[0], ...fields });

describe('kinds with a shared manifest', () => {
  ruleCases([
    ['the fixture is clean', {}, []],
    ['unknown fields pass', item({ downloads: 3 }), []],
    [
      'a README, a cache and a dot file are no entries',
      { 'personas/README.md': '# Hi', 'codes/system/__pycache__/a.py': '', 'codes/.DS_Store': '' },
      [],
    ],
    [
      'a missing file',
      { [FILE]: null },
      ['file/missing'],
      /manifest.json:\d+:\d+ The file `codes\/data_&_text\/word-count.py`/,
    ],
    [
      'a misspelt file is one fault',
      item({ file: 'data_&_text/word-cuont.py' }),
      ['file/missing'],
      'Did you mean `data_&_text/word-count.py`?',
    ],
    ['a path with backslashes', item({ file: 'data_&_text\\word-count.py' }), ['file/missing'], 'Did you mean'],
    ['a path in another letter case', item({ file: 'data_&_text/Word-Count.py' }), ['file/missing'], 'Did you mean'],
    [
      'a name in another Unicode form',
      {
        ...item({ file: 'data_&_text/단어.py' }),
        [FILE]: null,
        ['codes/data_&_text/단어.py'.normalize('NFD')]: source,
      },
      ['file/missing'],
      'NFD',
    ],
    ['an unlisted file', { 'codes/math/extra.py': 'def run(): pass' }, ['file/unlisted'], '"file": "math/extra.py"'],
    ['a path that climbs out', { ...item({ file: '../../etc/passwd.py' }), [FILE]: null }, ['file/outside']],
    ['an absolute path', { ...item({ file: '/etc/passwd' }), [FILE]: null }, ['file/outside']],
    ['a file of another type', { ...item({ file: 'manifest.json' }), [FILE]: null }, ['schema/structure']],
    [
      'a folder in place of a file',
      { [FILE]: null, ...item({ file: 'data_&_text/a.py' }), 'codes/data_&_text/a.py/x.txt': '' },
      ['file/unreadable'],
    ],
    ['a file past the size limit', { [FILE]: '#'.repeat(11 * 2 ** 20) }, ['file/limit'], '10 MiB'],
    ['a code page', { [FILE]: Buffer.from(`# caf\xe9\n${source}`, 'latin1') }, ['file/encoding'], 'word-count.py:1:6'],
    ['an LFS pointer', { [FILE]: 'version https://git-lfs.github.com/spec/v1\n' }, ['file/lfs-pointer']],
    ['a conflict', { [FILE]: `${source}${'<'.repeat(7)} HEAD\n${'='.repeat(7)}\n` }, ['file/merge-conflict'], ':4:1'],
    ['a broken manifest is one fault', { [MANIFEST]: manifest.slice(0, 300) }, ['json/syntax']],
    ['a manifest that is no list', { [MANIFEST]: {} }, ['schema/structure'], 'must hold a list'],
    ['no manifest', { [MANIFEST]: null }, ['file/missing'], 'codes/manifest.json'],
    ['an item that is no object', { [MANIFEST]: (items) => items.push(null) }, ['schema/structure']],
    ['no id', item({ id: undefined }), ['schema/structure'], '`id` is missing'],
    ['no file', item({ file: undefined }), ['schema/structure'], '`file` is missing'],
    ...['a/b', '..', 'a\nb', '\ud800'].map((id) => [`the id ${JSON.stringify(id)}`, item({ id }), ['schema/invalid']]),
    ['an id in any script', item({ id: '단어_세기 📝' }), []],
    [
      'a repeated key',
      { [MANIFEST]: manifest.replace('"lang"', '"icon": "x", "lang"') },
      ['json/duplicate-key'],
      '`icon`',
    ],
    ['a repeated item', { [MANIFEST]: copy({}) }, ['entry/duplicate-id']],
    [
      'a copy',
      {
        [MANIFEST]: copy({ id: 'b', file: 'data_&_text/b.py' }),
        'codes/data_&_text/b.py': source.replaceAll('\n', '\r\n'),
      },
      ['entry/identical-copy'],
      'code:word-count',
    ],
    [
      'a misspelt field',
      item({ description: undefined, descripton: 'x' }),
      ['schema/invalid'],
      'Did you mean `description`?',
    ],
    ['a wrong type', item({ params: 'text' }), ['schema/invalid'], '`params` must be a list, not text'],
    ['an empty name', item({ name: ' ' }), ['schema/invalid'], '`name` is empty'],
    ['an unknown language', item({ lang: 'eng' }), ['schema/invalid'], 'Did you mean `en`?'],
    ['a misspelt category', item({ category: 'Data and Text' }), ['category/unknown'], 'Did you mean `Data & Text`'],
    ["another folder's category", item({ category: 'Math' }), ['category/folder'], 'Move it to `math/`'],
    [
      'one broken entry hides no other',
      { [FILE]: 'def run(:', 'personas/research/fact-checker.md': '# Title' },
      ['code/syntax', 'persona/empty'],
    ],
  ]);
  changeCases([
    ['a changed id', item({ id: 'words' }), ['change/id'], '`word-count` to `words`'],
    [
      'a moved file',
      { ...item({ file: 'other/w.py', category: 'Other' }), [FILE]: null, 'codes/other/w.py': source },
      [],
    ],
    [
      'a taken id is blamed on the newcomer',
      {
        [MANIFEST]: (items) => items.unshift({ ...items[0], file: 'data_&_text/b.py' }),
        'codes/data_&_text/b.py': `${source}#`,
      },
      ['entry/duplicate-id'],
      'manifest.json:3:',
    ],
  ]);

  it('a change that breaks the manifest removes no entry', async () => {
    expect((await reviewChangeWith({ [MANIFEST]: `${manifest}}` })).entries).toEqual([]);
  });
});
