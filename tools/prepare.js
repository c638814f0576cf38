// npm runs this after `npm install` in the checkout, and when another project installs Trama from
// Git or from a folder. Only the second needs a build. `npm pack` gets its own from `prepack`.
import fs from 'node:fs';

const root = fs.realpathSync(new URL('..', import.meta.url));
const project = fs.realpathSync(process.env.npm_config_local_prefix ?? root);
// A tarball is built already, and has no sources.
if (project !== root && fs.existsSync(`${root}/src`)) await import('./build.js');
