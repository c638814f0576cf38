// npm start [-- FILE... --port N --no-open]
import { serveCommand } from './command/serve.js';
import { setUp } from './setup/set_up.js';
import { main } from './shell.js';

main(async () => {
  await setUp();
  await (await import('./build/site.js')).buildSite();
  process.exitCode = await serveCommand(process.argv.slice(2));
});
