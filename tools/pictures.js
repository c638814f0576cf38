// npm run pictures
import { setUp } from './setup/set_up.js';
import { main, run } from './shell.js';

main(async () => {
  await setUp('test');
  await (await import('./build/site.js')).buildSite();
  run(process.execPath, ['tests/browser/pictures.js']);
});
