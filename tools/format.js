// npm run format
import { format } from './lint.js';
import { setUp } from './setup/set_up.js';
import { main } from './shell.js';

main(async () => {
  await setUp('test');
  format({ rewrites: true });
});
