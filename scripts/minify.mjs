import { minifySync } from 'oxc-minify';

/** A Rollup plugin that minifies each chunk. */
export const minify = {
  name: 'minify',
  renderChunk(source, { fileName }, { format }) {
    const { code, map, errors } = minifySync(fileName, source, {
      module: format === 'es',
      compress: { target: 'es2022' },
      // So that a script works on a page in any encoding.
      codegen: { asciiOnly: true },
      sourcemap: true,
    });
    if (errors.length > 0) this.error(errors[0].message);
    return { code, map };
  },
};
