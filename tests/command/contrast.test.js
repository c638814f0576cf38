// WCAG 2.1 contrast of the colours that the two themes declare.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { test } from 'node:test';
import { inRoot } from '../../tools/shell.js';

/** The members of a constant such as `kName{.text = hex(0xe9edf4), …};`. */
function coloursOf(file, constant) {
  const [body] = fs.readFileSync(inRoot(file), 'utf8').match(new RegExp(`${constant}\\{[^;]+;`));
  const members = [...body.matchAll(/\.(\w+) = \w+\(0x(\w{6})\)/g)];
  return Object.fromEntries(members.map(([, name, digits]) => [name, digits]));
}

function luminance(digits) {
  const [r, g, b] = [...Buffer.from(digits, 'hex')]
    .map((byte) => byte / 255)
    .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
  return 0.2126 * r + 0.7152 * g + 0.0722 * b;
}

function contrast(...pair) {
  const [dark, light] = pair.map(luminance).sort((a, b) => a - b);
  return (light + 0.05) / (dark + 0.05);
}

const kLeastForText = 4.5;
const groundsOfText = {
  text: ['surface', 'raised', 'hovered', 'background'],
  muted: ['surface', 'raised', 'hovered', 'background'],
  accent: ['surface', 'raised', 'background'],
  warning: ['surface', 'raised'],
  failure: ['surface', 'raised'],
  onAccent: ['accent'],
  ink: ['background'],
};

test('the formula gives WCAG’s own figures', () => {
  assert.equal(contrast('000000', 'ffffff').toFixed(2), '21.00');
  assert.equal(contrast('767676', 'ffffff').toFixed(2), '4.54');
});

for (const theme of ['Dark', 'Light']) {
  test(`${theme}: every colour of text meets AA on each of its grounds`, () => {
    const colours = {
      ...coloursOf('src/scene/palette.cpp', `k${theme}`),
      ...coloursOf('src/ui/theme.cpp', `k${theme}Theme`),
    };
    for (const [text, grounds] of Object.entries(groundsOfText)) {
      for (const ground of grounds) {
        const ratio = contrast(colours[text], colours[ground]);
        assert.ok(ratio >= kLeastForText, `${text} on ${ground} has ${ratio.toFixed(2)}`);
      }
    }
  });
}
