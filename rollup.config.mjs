import { readFileSync, rmSync, statSync } from 'node:fs';
import { posix } from 'node:path';
import terser from '@rollup/plugin-terser';
import typescript from '@rollup/plugin-typescript';

rmSync('dist', { recursive: true, force: true });

const input = [
  'src/index.ts',
  'src/core/index.ts',
  'plugins/index.ts',
  'plugins/auto.ts',
  'plugins/script-full.ts',
  'plugins/script-lite.ts',
];

/** Node wants a file's full name in an import, in declarations too. */
const nameFiles = (code, from) =>
  code.replace(/(from |import\(?\s?|declare module )(['"])(\.[^'"]*)\2/g, (_, keyword, quote, path) => {
    const isFolder = statSync(posix.join(posix.dirname(from), path), { throwIfNoEntry: false })?.isDirectory();
    return `${keyword}${quote}${path}${isFolder ? '/index' : ''}.js${quote}`;
  });

/** Makes each format's folder a package of its own kind, with its own declarations. */
const packageAs = (type) => ({
  name: 'package-as',
  generateBundle(_, bundle) {
    for (const [name, file] of Object.entries(bundle)) {
      if (name.endsWith('.d.ts')) file.source = nameFiles(`${file.source}`, name);
    }
    const source = JSON.stringify({ type, sideEffects: ['./plugins/auto.js', './plugins/script-*.js'] });
    this.emitFile({ type: 'asset', fileName: 'package.json', source });
  },
});

// A file for each module, so that a bundler leaves out what is not imported.
const modules = (format, type) => ({
  input,
  output: { dir: `dist/${format}`, format, preserveModules: true, preserveModulesRoot: '.', sourcemap: true },
  plugins: [
    typescript({ declaration: true, outDir: `dist/${format}`, inlineSources: true, noEmitOnError: true }),
    packageAs(type),
  ],
});

/** Lets the scripts' source maps lead through the built modules back to the TypeScript. */
const withSourceMaps = {
  name: 'with-source-maps',
  load: (id) => ({ code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') }),
};

const script = (name, file) => ({
  input: `dist/esm/plugins/script-${name}.js`,
  output: { file: `dist/${file}`, format: 'iife', name: 'filteringjs', sourcemap: true },
  plugins: [withSourceMaps, terser({ ecma: 2022, compress: { passes: 2 }, format: { ascii_only: true } })],
});

const copying = (files) => ({
  name: 'copying',
  generateBundle() {
    for (const [fileName, path] of Object.entries(files))
      this.emitFile({ type: 'asset', fileName, source: readFileSync(path) });
  },
});

const full = script('full', 'filtering.min.js');
full.plugins.push(copying({ 'style.css': 'theme/style.css' }));

export default [modules('esm', 'module'), modules('cjs', 'commonjs'), full, script('lite', 'filtering.lite.min.js')];
