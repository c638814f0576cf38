#include "base/search_key.h"

#include <cstdint>

namespace trama {
namespace {

// For each character of a block, the letter that it is a form of by its Unicode name or
// decomposition, or a dot. In the Greek blocks, a stands for α, b for β, and so on in code order.
constexpr std::string_view kLatinFromC0 =
    "aaaaaa.ceeeeiiiidnooooo.ouuuuy.saaaaaa.ceeeeiiiidnooooo.ouuuuy.y"
    "aaaaaaccccccccddddeeeeeeeeeegggggggghhhhiiiiiiiiii..jjkkklllllll"
    "lllnnnnnnnnnoooooo..rrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzzs"
    "bbbb66occdddd.eeeffgghiikkl.mnnooo..ppr22s..tttuuuvyyzzzzz..55.w"
    ".....z..j..j.aaiioouuuuuuuuuueaaaa..ggggkkoooozzj.z.gghwnnaa..oo"
    "aaaaeeeeiiiioooorrrruuuussttyyhhn.oozzaaeeooooooooyy...j..acclts"
    "z..buveejjqqrryyaaabo.dd.e.ee...gg.g.hh.iiill..m.mn..o.......r.."
    "r.ss...ttuuvv.....z";
constexpr std::string_view kLatinFrom1E00 =
    "aabbbbbbccddddddddddeeeeeeeeeeffgghhhhhhhhhhiiiikkkkkkllllllllmm"
    "mmmmnnnnnnnnoooooooopppprrrrrrrrssssssssssttttttttuuuuuuuuuuvvvv"
    "wwwwwwwwwwxxxxyyzzzzzzhtwyas..s.aaaaaaaaaaaaaaaaaaaaaaaaeeeeeeee"
    "eeeeeeeeiiiioooooooooooooooooooooooouuuuuuuuuuuuuuyyyyyyyy..vvyy";
constexpr std::string_view kGreekFrom386 =
    "a.egi.o.uyiabcdefghijklmnopq.stuvwxyiuaegiuabcdefghijklmnopqsstu"
    "vwxyiuouy";
constexpr std::string_view kGreekFrom1F00 =
    "aaaaaaaaaaaaaaaaeeeeee..eeeeee..ggggggggggggggggiiiiiiiiiiiiiiii"
    "oooooo..oooooo..uuuuuuuu.u.u.u.uyyyyyyyyyyyyyyyyaaeeggiioouuyy.."
    "aaaaaaaaaaaaaaaaggggggggggggggggyyyyyyyyyyyyyyyyaaaaa.aaaaaaa.i."
    "..ggg.ggeeggg...iiii..iiiiii....uuuuqquuuuuuq.....yyy.yyooyyy";

constexpr std::u16string_view kMarkedCyrillic = u"йѐёѓїќѝўѷӂӑӓӗӛӝӟӣӥӧӫӭӯӱӳӵӹ";
constexpr std::u16string_view kPlainCyrillic = u"иеегікиуѵжааеәжзииоөэууучы";

/// Characters that are typed as others.
constexpr struct {
  std::u16string_view characters;
  std::string_view typed;
} kSpellings[] = {{u"ßẞ", "ss"},   {u"ÆæǢǣǼǽ", "ae"}, {u"Œœ", "oe"},  {u"Þþ", "th"},
                  {u"Ĳĳ", "ij"},   {u"ǄǅǆǱǲǳ", "dz"}, {u"Ǉǈǉ", "lj"}, {u"Ǌǋǌ", "nj"},
                  {u"ﬀ", "ff"},    {u"ﬁ", "fi"},      {u"ﬂ", "fl"},   {u"‘’ʼ", "'"},
                  {u"\u00a0", " "}};

/// The length of the character of two or three bytes that begins the text, or else zero.
size_t decodeCharacter(std::string_view text, char16_t& code) {
  const auto lead = uint8_t(text[0]);
  const size_t length = lead < 0xe0 ? 2 : 3;
  if (lead < 0xc2 || lead > 0xef || text.size() < length) return 0;
  code = lead & (length == 2 ? 0x1f : 0x0f);
  for (const char byte : text.substr(1, length - 1)) {
    if ((byte & 0xc0) != 0x80) return 0;
    code = code << 6 | (byte & 0x3f);
  }
  return length == 3 && code < 0x800 ? 0 : length;
}

bool isCombiningMark(char16_t code) {
  return (code >= 0x300 && code < 0x370) || (code >= 0x1ab0 && code < 0x1b00) ||
         (code >= 0x1dc0 && code < 0x1e00);
}

char16_t plainCyrillic(char16_t code) {
  if (code < 0x410) code += 0x50;
  if (code < 0x430) code += 0x20;
  // Further on, a capital stands just before its small letter.
  if ((code >= 0x460 && code < 0x482) || (code >= 0x48a && code < 0x4c0) || code >= 0x4d0)
    code |= 1;
  if (code > 0x4c0 && code < 0x4cf) code += code & 1;
  if (code == u'Ӏ') code = u'ӏ';
  const size_t marked = kMarkedCyrillic.find(code);
  return marked == std::u16string_view::npos ? code : kPlainCyrillic[marked];
}

/// The small letter without marks, which is below U+0800. Zero if there is none.
char16_t plainLetter(char16_t code) {
  if (code >= 0x400 && code < 0x530) return plainCyrillic(code);
  constexpr struct {
    char16_t first;
    char16_t alphabet;
    std::string_view letters;
  } kBlocks[] = {{0xc0, u'a', kLatinFromC0},
                 {0x386, u'α', kGreekFrom386},
                 {0x1e00, u'a', kLatinFrom1E00},
                 {0x1f00, u'α', kGreekFrom1F00}};
  for (const auto& [first, alphabet, letters] : kBlocks) {
    const auto at = size_t(code - first);
    if (at < letters.size() && letters[at] != '.') return alphabet + (letters[at] - 'a');
  }
  return 0;
}

std::string_view spellingOf(char16_t code) {
  for (const auto& [characters, typed] : kSpellings) {
    if (characters.find(code) != std::u16string_view::npos) return typed;
  }
  return {};
}

}  // namespace

std::string searchKey(std::string_view text) {
  std::string key;
  key.reserve(text.size());
  while (!text.empty()) {
    char16_t code = 0;
    const size_t length = decodeCharacter(text, code);
    if (length == 0) {
      // ASCII; or a byte of a longer character or of broken text, which stays as it is.
      key += text[0] >= 'A' && text[0] <= 'Z' ? char(text[0] - 'A' + 'a') : text[0];
    } else if (const std::string_view typed = spellingOf(code); !typed.empty()) {
      key += typed;
    } else if (const char16_t letter = plainLetter(code); letter >= 0x80) {
      key += char(0xc0 | letter >> 6);
      key += char(0x80 | (letter & 0x3f));
    } else if (letter != 0) {
      key += char(letter);
    } else if (!isCombiningMark(code)) {
      key += text.substr(0, length);
    }
    text.remove_prefix(length == 0 ? 1 : length);
  }
  return key;
}

}  // namespace trama
