const UNSEEN = /^(script|style|template|noscript|select|textarea|rt|svg)$/;
const IN_WORD = /^(a|abbr|b|bdi|bdo|code|del|em|font|i|ins|kbd|mark|q|ruby|s|small|span|strong|sub|sup|time|u|wbr)$/;

/** The text that a visitor reads in an element, a line for each block. Unlike `innerText` it needs no layout. */
export function visibleText(element: Element): string {
  return textIn(element)
    .replace(/ {2,}/g, ' ')
    .replace(/ ?\n[ \n]*/g, '\n')
    .trim();
}

function textIn(element: Element): string {
  let text = '';
  for (let node = element.firstChild; node; node = node.nextSibling) {
    const name = (node as Element).localName;
    if (node.nodeType === 3) text += node.nodeValue!.replace(/[^\S ]/g, ' ');
    else if (name === 'br') text += ' ';
    else if (!name || UNSEEN.test(name)) continue;
    else if (!IN_WORD.test(name)) text += `\n${textIn(node as Element)}\n`;
    // Links that touch are separate words, which the page's CSS sets apart.
    else text += (name === 'a' && node.previousSibling?.nodeType === 1 ? ' ' : '') + textIn(node as Element);
  }
  return text;
}
