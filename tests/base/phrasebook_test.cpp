#include "base/phrasebook.h"

#include <gtest/gtest.h>

#include <chrono>
#include <random>

namespace trama {
namespace {

Phrasebook samplePhrasebook() {
  constexpr std::pair<const char*, const char*> kPhrases[] = {
      {"Open", "Abrir"},
      {"Size", "Tamaño"},
      {"Export", "Exportar"},
      {"1 node", "1 nodo"},
      {"{#} nodes", "{} nodos"},
      {"{#} edges", "{} aristas"},
      {"{#} repeated edges", "{} aristas repetidas"},
      {"{#} and {#}.", "{} y {}."},
      {"{#} s", "{} seg"},
      {"about {#}", "aprox. {}"},
      {"Merged {#}", "Trama fusionó {}"},
      {"Opened {}: {#}.", "Se abrió {}: {}."},
      {"An edge’s {}", "{} de una arista"},
      {"{}, line {#}", "{}, línea {}"},
      {"{} could not be read.", "No se pudo leer {}."},
      {"A cycle ({}).", "Un ciclo ({})."},
      {"There is no node “{}”.", "No existe el nodo “{}”."},
      {"“{}” has {#}.", "Hay {2} en “{1}”."},
      {"Expected {}, but found “{}”.", "Se esperaba {}, pero hay “{}”."},
      {"The file has no nodes and no edges.", "El archivo no tiene nodos ni aristas."},
      {"Try again.", "Inténtalo de nuevo."}};
  Phrasebook book;
  for (const auto& [english, translation] : kPhrases) book.add(english, translation);
  book.useDecimalComma();
  return book;
}

std::string inSampleSpanish(std::string_view text) {
  static const Phrasebook kBook = samplePhrasebook();
  return kBook.translate(text);
}

}  // namespace

TEST(Phrasebook, LeavesWhatItDoesNotKnow) {
  EXPECT_EQ(inSampleSpanish("Open"), "Abrir");
  EXPECT_EQ(inSampleSpanish("Open it"), "Open it");
  EXPECT_EQ(inSampleSpanish(""), "");
  EXPECT_EQ(Phrasebook().translate(verbatim("a") + ", 1,250.5 nodes"), "a, 1,250.5 nodes");
}

TEST(Phrasebook, FillsGapsWithWhatIsTranslatedInTurn) {
  EXPECT_EQ(inSampleSpanish("An edge’s Size"), "Tamaño de una arista");
  EXPECT_EQ(inSampleSpanish("An edge’s length"), "length de una arista");
  EXPECT_EQ(inSampleSpanish("1 node and 3 repeated edges."), "1 nodo y 3 aristas repetidas.");
  EXPECT_EQ(inSampleSpanish("“a” has 2 edges."), "Hay 2 aristas en “a”.");
  EXPECT_EQ(inSampleSpanish("Expected “{”, but found “{}”."), "Se esperaba “{”, pero hay “{}”.");
}

TEST(Phrasebook, TakesOnlyAKnownAmountForAnAmount) {
  EXPECT_EQ(inSampleSpanish("about 0.5"), "aprox. 0,5");
  EXPECT_EQ(inSampleSpanish("2.5 s"), "2,5 seg");
  for (const char* text : {"about time", "about 3 cats", "Let s", "Red nodes", "2 red nodes",
                           "1 cat and 2 dogs.", "Open and Size."}) {
    EXPECT_EQ(inSampleSpanish(text), text);
  }
}

TEST(Phrasebook, SwapsTheMarksOfNumbersOnly) {
  EXPECT_EQ(inSampleSpanish("1,250.5"), "1.250,5");
  EXPECT_EQ(inSampleSpanish("-2.5e-07"), "-2,5e-07");
  EXPECT_EQ(inSampleSpanish("1,200 nodes"), "1.200 nodos");
  for (const char* text : {"127.0.0.1", "2024-12-31", "1.csv", "-", "."}) {
    EXPECT_EQ(inSampleSpanish(text), text);
  }
}

TEST(Phrasebook, TakesMessagesApart) {
  EXPECT_EQ(inSampleSpanish("Open · mine · 1 node"), "Abrir · mine · 1 nodo");
  EXPECT_EQ(inSampleSpanish("Size: 1 node, 2 edges"), "Tamaño: 1 nodo, 2 aristas");
  EXPECT_EQ(inSampleSpanish("Export: GraphML"), "Exportar: GraphML");
  EXPECT_EQ(inSampleSpanish("Merged 2 edges."), "Trama fusionó 2 aristas.");
  EXPECT_EQ(inSampleSpanish("a.csv, line 1,200: There is no node “b”. Try again."),
            "a.csv, línea 1.200: No existe el nodo “b”. Inténtalo de nuevo.");
  EXPECT_EQ(inSampleSpanish("a.zip: b.csv could not be read."), "a.zip: No se pudo leer b.csv.");
}

TEST(Phrasebook, KeepsFileNamesWhole) {
  for (const std::string name : {"Mr. Hi.csv", "2020.csv", "Open, Size.csv", "Size: 2 nodes.csv",
                                 "1 node and 2 edges.csv", "a” b.csv"}) {
    EXPECT_EQ(inSampleSpanish("Opened " + name + ": 1 node, 2 edges."),
              "Se abrió " + name + ": 1 nodo, 2 aristas.");
    if (name.starts_with("Size")) continue;  // That is a place of its own before a message.
    EXPECT_EQ(inSampleSpanish(name + ": The file has no nodes and no edges. Try again."),
              name + ": El archivo no tiene nodos ni aristas. Inténtalo de nuevo.");
  }
}

TEST(Phrasebook, NeverTranslatesAPersonsText) {
  for (const std::string own : {"Open", "1.5", "2 nodes", "Try again. Try again.", "Open · Size",
                                "Size: Open, Open", "{} {1}", "say “Open”. Try again.", ""}) {
    EXPECT_EQ(inSampleSpanish(verbatim(own)), own);
    EXPECT_EQ(inSampleSpanish("Size: " + verbatim(own) + ", 1 node"),
              "Tamaño: " + own + ", 1 nodo");
    EXPECT_EQ(inSampleSpanish("An edge’s " + verbatim(own)), own + " de una arista");
    EXPECT_EQ(inSampleSpanish("There is no node “" + own + "”. Try again."),
              "No existe el nodo “" + own + "”. Inténtalo de nuevo.");
  }
  EXPECT_EQ(inSampleSpanish(verbatim("a\x02 · Open")), "a · Open");
  EXPECT_EQ(inSampleSpanish("A cycle (Open, Size, 1.5)."), "Un ciclo (Open, Size, 1.5).");
  for (const char* caption : {"Open, then look around.", "Size: it matters", "Look. Open"}) {
    EXPECT_EQ(inSampleSpanish(caption), caption);
  }
}

TEST(Phrasebook, SurvivesFaultyEntries) {
  Phrasebook book;
  book.add("", "nothing");
  book.add("{}", "{}");
  book.add("{}{#}", "{}");
  book.add("a {}", "{9}{0}{ {1} {");
  EXPECT_EQ(book.translate("b"), "b");
  EXPECT_EQ(book.translate("a b"), "{ b {");
}

TEST(Phrasebook, SpendsLittleOnHostileText) {
  const std::vector<std::string> pieces{
      "“",  "”",      "\x01",    "\x02",   ". ",         ": ",      ", ",        " · ",  "1",   ".",
      "{}", " nodes", "Opened ", "1 and ", "An edge’s ", ", line ", "Expected ", "\xe2", {'\0'}};
  const auto start = std::chrono::steady_clock::now();
  const auto check = [](const std::string& text) {
    EXPECT_LE(inSampleSpanish(text).size(), 2 * text.size() + 20);
  };
  for (const std::string& piece : pieces) {
    for (const size_t length : {3900, 100'000}) {
      std::string text;
      while (text.size() < length) text += piece;
      check(text + "1.");
    }
  }
  std::mt19937 random(1);
  for (size_t trial = 0; trial < 300; ++trial) {
    std::string text;
    for (size_t count = 0; count < trial; ++count) text += pieces[random() % pieces.size()];
    check(text + ".");
  }
  // Unbounded, the search through so many ways to cut a text would take years.
  EXPECT_LT(std::chrono::steady_clock::now() - start, std::chrono::seconds(20));
}

}  // namespace trama
