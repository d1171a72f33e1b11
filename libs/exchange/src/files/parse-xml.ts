import { SaxesParser } from 'saxes';
import { IMPORT_LIMITS } from './limits';
import { beyondLimit, UnreadableFile } from './problem';

export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  text: string;
  children: XmlElement[];
}

/** The parser skips the DOCTYPE and knows XML's five entities only, so it neither fetches nor expands. */
export function parseXml(text: string): XmlElement {
  const parser = new SaxesParser();
  const document: XmlElement = { name: '', attributes: {}, text: '', children: [] };
  const open = [document];
  let elements = 0;
  const addText = (content: string): void => {
    (open.at(-1) ?? document).text += content;
  };
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length > IMPORT_LIMITS.xmlDepth) {
      throw beyondLimit({ ja: 'XML の入れ子の深さ', en: 'The nesting of the XML' }, IMPORT_LIMITS.xmlDepth);
    }
    if (++elements > IMPORT_LIMITS.xmlElements) {
      throw beyondLimit(
        { ja: 'XML の要素の数', en: 'The number of XML elements' },
        IMPORT_LIMITS.xmlElements,
      );
    }
    const element = { name, attributes, text: '', children: [] };
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', ({ message }) => {
    const cause = message.replace(/^\d+:\d+: /, '').slice(0, 100);
    throw new UnreadableFile('xml', {
      ja: `XML の ${parser.line} 行目に誤りがあります(${cause})。ファイルを出力し直してください。`,
      en: `The XML is broken at line ${parser.line} (${cause}). Export the file again.`,
    });
  });
  // Editors leave blank lines before the declaration, and DOS programs an end-of-file mark.
  parser.write(text.replaceAll('\u001a', '').trim()).close();
  return document.children[0] ?? document;
}

/** Every element of that name below `parent`, without looking inside those found. */
export function findAll(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.flatMap((child) => (child.name === name ? [child] : findAll(child, name)));
}

export function textOf(parent: XmlElement, name: string): string {
  return findAll(parent, name)[0]?.text.trim() ?? '';
}
