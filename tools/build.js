// npm run build
import { setUp } from './setup/set_up.js';
import { main } from './shell.js';

main(async () => {
  await setUp();
  // Imported late, since it needs what the set-up installs.
  await (await import('./build/site.js')).buildSite();
});
