// Unpacks the C and C++ libraries from Debian's source packages into build/sources, where CMake
// finds them. Apt runs with a configuration of its own, so this needs no root and changes nothing
// on the system. Without these folders CMake fetches the same versions from upstream.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { announce, capture, inRoot, run } from '../shell.js';

/**
 * @typedef {object} Dependency
 * @property {string} name Its name in CMake.
 * @property {string} title
 * @property {string} [licence] The licence file, if the library is part of the product.
 * @property {string} debian Source package and suite.
 * @property {string} sha256 Of the package's upstream tarball.
 */

/** @type {Dependency[]} */
export const dependencies = JSON.parse(fs.readFileSync(inRoot('tools/dependencies.json'), 'utf8'));

const keyring = '/usr/share/keyrings/debian-archive-keyring.gpg';

/** @param {Dependency} dependency @returns {string} */
const stampOf = ({ name, sha256 }) => inRoot('build/sources', name, `.${sha256}`);

/** The Debian mirror that this machine uses. @returns {Promise<string>} */
async function findMirror() {
  const format = ['--no-release-info', '--format', '$(REPO_URI) $(RELEASE) $(COMPONENT)'];
  const { stdout } = await capture('apt-get', ['indextargets', ...format]);
  const mirror = stdout.match(/^(\S+) (bookworm|trixie|stable|oldstable) main$/m)?.[1];
  if (!mirror) throw new Error('The apt configuration names no Debian mirror');
  return mirror;
}

/** @param {string} folder @param {Dependency[]} wanted @returns {Promise<string>} The config. */
async function configureApt(folder, wanted) {
  for (const part of ['lists/partial', 'cache', 'parts']) {
    fs.mkdirSync(path.join(folder, part), { recursive: true });
  }
  const mirror = await findMirror();
  const suites = new Set(wanted.map(({ debian }) => debian.split('/')[1]));
  const lines = [...suites].map(
    (suite) => `deb-src [signed-by=${keyring}] ${mirror} ${suite} main`,
  );
  fs.writeFileSync(path.join(folder, 'sources.list'), `${lines.join('\n')}\n`);
  const config = path.join(folder, 'apt.conf');
  fs.writeFileSync(
    config,
    `Dir::Etc::SourceList "${folder}/sources.list";
     Dir::Etc::SourceParts "${folder}/parts";
     Dir::State::Lists "${folder}/lists";
     Dir::Cache "${folder}/cache";
     APT::Sandbox::User "root";
     #clear APT::Update::Post-Invoke;
     #clear APT::Update::Post-Invoke-Success;\n`.replace(/^ +/gm, ''),
  );
  return config;
}

/** @param {Dependency} dependency @param {string} downloads */
function unpack(dependency, downloads) {
  const tarball = fs
    .readdirSync(downloads)
    .filter((file) => file.includes('.orig.tar.'))
    .map((file) => path.join(downloads, file))
    .find((file) => {
      return createHash('sha256').update(fs.readFileSync(file)).digest('hex') === dependency.sha256;
    });
  if (!tarball) throw new Error(`No download of ${dependency.debian} has the pinned SHA-256`);
  const folder = path.dirname(stampOf(dependency));
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  run('tar', ['-xf', tarball, '-C', folder, '--strip-components=1', '--no-same-owner']);
  fs.writeFileSync(stampOf(dependency), '');
}

export async function unpackDebianSources() {
  const wanted = dependencies.filter((dependency) => !fs.existsSync(stampOf(dependency)));
  if (wanted.length === 0) return;
  announce(`Downloading sources: ${wanted.map(({ title }) => title).join(', ')}`);
  const folder = inRoot('build/apt');
  const apt = ['-qq', '-c', await configureApt(folder, wanted)];
  run('apt-get', [...apt, 'update']);
  const packages = wanted.map(({ debian }) => debian);
  run(
    'apt-get',
    [...apt, 'source', '--tar-only', '--download-only', '--only-source', ...packages],
    {
      cwd: folder,
      stdio: ['ignore', 'ignore', 'inherit'],
    },
  );
  for (const dependency of wanted) unpack(dependency, folder);
  fs.rmSync(folder, { recursive: true });
}
