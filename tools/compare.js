// npm run compare -- CHECKOUT [FILE...]
import { setUp } from './setup/set_up.js';
import { inRoot, main, run } from './shell.js';

main(async () => {
  await setUp('test');
  await (await import('./build/site.js')).buildSite();
  const cwd = process.env.INIT_CWD ?? process.cwd();
  run(process.execPath, [inRoot('tests/compare/main.js'), ...process.argv.slice(2)], { cwd });
});
