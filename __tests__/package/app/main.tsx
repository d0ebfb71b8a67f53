// An app as a stranger would write it, compiled and run against the packed library.
import { FilteringFlow, type Plugin } from 'filtering-flow';
import { hash, observe, search, sort } from 'filtering-flow/plugins';
import 'filtering-flow/style.css';
import { StrictMode, useEffect, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';

interface Tally extends Plugin {
  passes: number;
}

declare module 'filtering-flow' {
  interface PluginMap {
    tally: Tally;
  }
}

const tally = (): Tally => ({
  name: 'tally',
  passes: 0,
  setup(_, scope) {
    scope.on('filter', () => this.passes++);
  },
});

function App() {
  const root = useRef<HTMLDivElement>(null);
  const [fruit, setFruit] = useState({ pear: 'green', cherry: 'red', lime: 'green' } as Record<string, string>);
  const [status, setStatus] = useState('');

  useEffect(() => {
    const flow = new FilteringFlow(root.current!, {
      plugins: [hash(), search(), sort({ initial: 'name' }), observe(), tally()],
    });
    flow.addEventListener('filter', ({ data }) =>
      setStatus(`${data.result.filteredCount} after ${flow.plugin('tally')?.passes}`),
    );
    // @ts-expect-error Events are typed.
    flow.addEventListener('fitler', () => {});
    // @ts-expect-error So are the built-in plugins.
    void flow.plugin('selection')?.itmes;
    void flow.plugin('selection')?.items;
    return () => flow.destroy();
  }, []);

  return (
    <div ref={root}>
      <div className="filtering-group" data-group-name="colour">
        <input className="filtering-filter" type="checkbox" value="green" />
      </div>
      <button onClick={() => setFruit({ ...fruit, kiwi: 'green', plum: 'red' })}>Add</button>
      <output>{status}</output>
      {Object.entries(fruit).map(([name, colour]) => (
        <p key={name} className="filtering-item" data-filter-name={name} data-filter-colour={colour}>
          {name}
        </p>
      ))}
    </div>
  );
}

createRoot(document.querySelector('#app')!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
