// npm run bench [-- DIR --only PART,PART --limit SECONDS]
import { setUp } from './setup/set_up.js';
import { inRoot, main, run } from './shell.js';

main(async () => {
  await setUp('bench');
  await (await import('./build/site.js')).buildSite();
  // npm runs scripts in the package's folder, but DIR is meant from where it was typed.
  const cwd = process.env.INIT_CWD ?? process.cwd();
  run(process.execPath, [inRoot('tests/bench/main.js'), ...process.argv.slice(2)], { cwd });
});
