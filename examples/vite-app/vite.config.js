import removeTypes from 'flow-remove-types';

const flow = {
  name: 'flow',
  enforce: 'pre',
  transform: (code, id) =>
    /\.jsx?$/.test(id) && !id.includes('node_modules') ? removeTypes(code).toString() : undefined,
};

export default {
  plugins: [flow],
  esbuild: { jsx: 'automatic' },
  test: { environment: 'jsdom' },
};
