import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const ROOT = join(__dirname, '..');
const JAPANESE = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}、。「」]/u;
const files = (pattern: string) =>
  globSync(pattern, { cwd: ROOT }).filter((file) => !file.endsWith('.spec.ts'));
const read = (file: string) => readFileSync(join(ROOT, file), 'utf8');

/** The words written out in a text; null where it is put together elsewhere. */
function wordsOf(node: ts.Node | undefined): string | null {
  if (node && ts.isStringLiteralLike(node)) return node.text;
  if (!node || !ts.isTemplateExpression(node)) return null;
  return [node.head, ...node.templateSpans.map(({ literal }) => literal)].map(({ text }) => text).join('#');
}

/** Every `{ ja, en }` in a file. The compiler sees to it that neither is missing. */
function pairsIn(file: string) {
  const pairs: { file: string; ja: string | null; en: string | null }[] = [];
  function visit(node: ts.Node) {
    if (ts.isObjectLiteralExpression(node)) {
      const side = (name: string) =>
        wordsOf(
          node.properties.filter(ts.isPropertyAssignment).find((part) => part.name.getText() === name)
            ?.initializer,
        );
      if (side('ja') !== null || side('en') !== null) pairs.push({ file, ja: side('ja'), en: side('en') });
    }
    node.forEachChild(visit);
  }
  visit(ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest, true));
  return pairs;
}

const pairs = files('{apps,libs}/*/src/**/*.ts').flatMap(pairsIn);

test('the texts of the whole product are found', () => {
  expect(pairs.length).toBeGreaterThan(1000);
});

test('no text is empty in one language alone', () => {
  expect(pairs.filter(({ ja, en }) => (ja?.trim() === '') !== (en?.trim() === ''))).toEqual([]);
});

test('no English text holds Japanese', () => {
  expect(pairs.filter(({ en }) => JAPANESE.test(en ?? ''))).toEqual([]);
});

test('no Japanese text is left in English', () => {
  expect(pairs.filter(({ ja }) => ja && !JAPANESE.test(ja) && /[a-z]{3,} [a-z]{2,}/i.test(ja))).toEqual([]);
});

test('no template has Japanese written into it, but for the name of the language', () => {
  expect(
    files('apps/web/src/app/**/*.html').filter((file) => JAPANESE.test(read(file).replaceAll('日本語', ''))),
  ).toEqual([]);
});

test('one thing has one name', () => {
  const variants = /テルツァーギ|マイヤーホフ|リビジョン|改訂|応力比|照査値|置き換え[厚材基]|置換厚/;
  expect(pairs.filter(({ ja }) => variants.test(ja ?? ''))).toEqual([]);
  expect(files('apps/api/src/sample/*.ts').filter((file) => variants.test(read(file)))).toEqual([]);
});
