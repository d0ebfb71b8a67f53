const create = (tag, properties) => Object.assign(document.createElement(tag), properties);

/** What a page has in its <main>, without the indentation that it has there. */
async function markupAt(url) {
  const html = await (await fetch(url)).text();
  return /<main>\n([^]*)\n *<\/main>/.exec(html)[1].replace(/^ {6}/gm, '');
}

async function complete(example) {
  const { href, textContent: title } = example.querySelector('a');
  const markup = await markupAt(example.dataset.source ?? href);
  const listing = create('pre', { textContent: markup, tabIndex: 0 });
  const copy = create('button', { textContent: 'Copy markup' });
  copy.addEventListener('click', async () => {
    try {
      await navigator.clipboard.writeText(markup);
      copy.textContent = 'Copied';
    } catch {
      // The browser may refuse the clipboard to a page.
      getSelection().selectAllChildren(listing);
      copy.textContent = 'Selected: now copy it';
    }
    setTimeout(() => (copy.textContent = 'Copy markup'), 2000);
  });
  example.querySelector('header').append(copy);
  example.append(create('iframe', { loading: 'lazy', src: href, title }), listing);
}

await Promise.all([...document.querySelectorAll('.example')].map(complete));
