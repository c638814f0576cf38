#include "io/importing.h"

namespace trama {

using namespace std::string_view_literals;

TEST(Table, DecodesText) {
  expectRead({
      {"\xef\xbb\xbfSource,Target\na,b", "a>b"},
      {"\xff\xfe"
       "a\0\t\0\xf1\0\n\0"sv,
       "a>ñ"},
      {"\xfe\xff\0a\0,\xd8\x3d\xde\x00"sv, "a>😀"},
      {"a\0,\0b\0"sv, "a>b"},
      {"from,to\nJos\xe9,\x80", "José>€", "Windows-1252"},
      {"from,to\rJos\x8e,b\r", "José>b", "Mac Roman"},
      {"from,to\nJosé,b\nJos\xe9,c", "José>b José>c", "line 3"},
      {"from,to\nJosé,b\nJose\u0301,c", "José>b José>c"},
      {"from,to\r\na,b\rb,c\n\n  \nc\0,d"sv, "a>b b>c c>d"},
  });
}

TEST(Table, FindsTheSeparator) {
  expectRead({
      {"1 2 7\n2 3 9", "1>2:7 2>3:9"},
      {"  1   2\n2\t3 ", "1>2 2>3"},
      {"1 2\t5\n2 3\t6", "1>2:5 2>3:6"},
      {"1\t2\n2 3\n3\t4\n4\t5\n5\t6", "1>2 2>3 3>4 4>5 5>6"},
      {"a|b\nb|c", "a>b b>c"},
      {"a;b;1,5\nb;c;2,5", "a>b:1.5 b>c:2.5"},
      {"sep=;\na,1;b\nb;c", "a,1>b b>c"},
      {"San Pablo,Las Rejas\nLas Rejas,El Sol", "San Pablo>Las Rejas Las Rejas>El Sol"},
      {"Ruiz, A\tLi, B\nLi, B\tOz, C", "Ruiz, A>Li, B Li, B>Oz, C"},
      {"a,x;b\nb;c,y", "a,x>b b>c,y", "semicolon"},
      {"1 2 {'weight': 3, 'k': 'a, b'}\n2 3 {}", "1>2:3 2>3:1"},
      {"1,2,{'weight': np.float64(0.5), 'k': 1}", "1>2:0.5"},
      {"| from | to |\n|---|---|\n| a | b |", "a>b"},
  });
}

TEST(Table, ReadsQuotesCommentsAndTitles) {
  expectRead({
      {"from,to\n\"a,1\", \"b \"\"B\"\"\"\n\"c\nd\",e", "a,1>b \"B\" c\nd>e"},
      {"from,to\n\"Big\" Al,b", "\"Big\" Al>b", "line 2"},
      {"# one, two\n% three\na,b\n# four, five\n#six\nb,c", "a>b b>c"},
      {"#a remark\n1 2\n#3 4\n2 3", "1>2 2>3"},
      {"#x,#y\n#y,#z", "#x>#y #y>#z"},
      {"from,to\n%s,##\n##,<script>\n=1+1,%s", "%s>## ##><script> =1+1>%s"},
      {"# Undirected graph\n# FromNodeId\tToNodeId\n1\t2", "1-2"},
      {"# time, source, target\n5,1,2", "1>2"},
      {"Flights from A to B\n\nExported,today\nSource,Target,Weight\na,b,2\n,,\n", "a>b:2"},
      {"My network\n1,2\n2,3\n3,1", "1>2 2>3 3>1", "title row"},
      {"from,to\na,b\nfrom,to\nb,c", "a>b b>c"},
      {"from,to,n\na,b,2\nTotal,,2", "a>b:2", "totals on line 3"},
      {"```csv\nfrom,to\na,b\n```\n", "a>b"},
      {"Source,Target\na,b\nc,", "a>b c", "line 3"},
      {"from,to\n1,2\n3,NA", "1>2 3", "only one end"},
      {"from,to\nZA,NA", "ZA>NA"},
      {"from,to,weight\na,b,1,5\nb,c,2", "a>b:1 b>c:2", "more cells"},
      {"from,to\n007,7\n7,7.0", "007>7 7>7.0"},
  });
}

TEST(Table, FindsTheHeaderAndTheEnds) {
  expectRead({
      {"a,b\nb,c", "a>b b>c"},
      {"a,b", "a>b"},
      {"n1,n2\nn3,n4", "n1>n2 n3>n4"},
      {"node1,node2\nnode2,node3", "node1>node2 node2>node3"},
      {"source,a\na,sink\nsource,b", "source>a a>sink source>b"},
      {"PESO;DESTINO;ORIGEN\n2;b;a", "a>b:2"},
      {"Nó de origem,Nó de destino\na,b", "a>b"},
      {"de,para\na,b", "a>b"},
      {"Cible,Source,Poids\nb,a,3", "a>b:3"},
      {"Von,Nach,Gewicht\na,b,3", "a>b:3"},
      {"src_port,src_ip,dst_port,dst_ip\n1,a,2,b", "a>b"},
      {"start_time,end_time,start_station,end_station\n1,2,a,b", "a>b"},
      {":START_ID,role,:END_ID\na,x,b", "a>b"},
      {"geneA,geneB\nTP53,MDM2", "TP53>MDM2"},
      {"u,v\n1,2", "1>2"},
      {"foo,bar\n1,2\n2,3", "1>2 2>3"},
      {"id,node_1,node_2\n1,5,6\n2,6,7", "5>6 6>7"},
      {",0,1\n0,5,6\n1,6,7\n2,7,5", "5>6 6>7 7>5"},
      {"\"\",\"V1\",\"V2\"\n\"1\",5,6\n\"2\",6,7", "5>6 6>7"},
      {"\"from\" \"to\"\n\"1\" \"a\" \"b\"\n\"2\" \"b\" \"c\"", "a>b b>c"},
      {",0,1\n0,0,1\n1,1,2\n2,2,3", "0>1 1>2 2>3"},
      {"0,1\na,b", "a>b"},
      {"0,1\n15,16\n16,17\n17,15", "15>16 16>17 17>15", "as the header"},
      {"0,1\n2,3\n3,4\n4,2", "0>1 2>3 3>4 4>2"},
      {"from,to\n1,2,5\n2,3,6", "1>2:5 2>3:6"},
      {"person,friend\nAna,Bo\nCy,Bo", "Ana>Bo Cy>Bo"},
      {"name,manager\nAna,Bo\nCy,Bo", "Ana>Bo Cy>Bo"},
      {"Ana,Bob\nCyd,Dan", "Ana>Bob Cyd>Dan", "as data"},
      {"a,likes,b\nb,hates,c", "a>b b>c", "“column 1” and “column 3”"},
      {"a,b,friend\nb,c,enemy", "a>b b>c"},
      {"1241517799 5 6\n1241517819 6 7", "5>6 6>7", "“column 2” and “column 3”"},
      {"5 6 1241517799\n6 7 1241517819", "5>6 6>7"},
      {"SUID,name\n1,A (pp) B\n2,B (pd) C", "A>B B>C"},
      {"0 1 2 3\n1 2\n2\n3\n4", "0>1 0>2 0>3 1>2 4", "its neighbours"},
      {"0.5,1.5", "0.5>1.5", "as the ends"},
      {"1 2\n2 3 1\n3 4", "1>2:1 2>3:1 3>4:1"},
  });
}

TEST(Table, ReadsNumbersAsTheyAreWritten) {
  expectRead({
      {"Source;Target;Count\na;b;1,250", "a>b:1.25", "“1,250” in column “Count” as 1.25"},
      {"Source,Target,Count\na,b,\"1,250\"", "a>b:1250", "as 1250"},
      {"from,to,weight\na,b,1.250", "a>b:1.25"},
      {"from;to;weight\na;b;1.250\nb;c;2,5", "a>b:1250 b>c:2.5"},
      {"from;to;weight\na;b;1\u00a0234,5", "a>b:1234.5"},
      {"from\tto\tweight\na\tb\t$1,234.50\nb\tc\t50%\nc\td\t-1e3", "a>b:1234.5 b>c:0.5 c>d:-1000"},
      {"from,to,weight\na,b,NA\nb,c,0", "a>b:1 b>c:0", "“NA”"},
      {"from,to,weight\na,b,heavy\nb,c,2", "a>b:1 b>c:2", "“heavy”"},
      {"from,to,weight\na,b,1e308\na,b,1e308", "a>b:1.79769e+308"},
  });
}

TEST(Table, MergesRepeats) {
  const auto result =
      importText("from,to,weight,date\nb,a,1,2024-05-01\nb,a,2,2023-01-02\na,b,4,\nc,c,1,\nb,d,1,");
  EXPECT_EQ(sketch(result), "b=a:7 b>d:1 c");
  EXPECT_EQ(sketch(result->network.edgeColumns), "date Date 2023-01-02,");
  EXPECT_EQ(result->report.selfLoops, 1);
  EXPECT_EQ(result->report.duplicates, 2);
  expectRead({
      {"a,b,2\nb,a,2\nb,c,3\nc,b,3", "a=b:2 b=c:3"},
      {"Source,Target,Type\na,b,Undirected\nb,c,Directed\nc,d,Mutual", "a-b b>c c=d"},
  });
}

TEST(Table, TypesAttributes) {
  const auto result = importText(
      "id,age,zip,class,ok,born,seen\na,31,007,1,TRUE,31/01/2024,2024-01-01T12:00:00+02:00\n"
      "b,NA,12,2,no,1/2/2024,\"Mar 9, 2024 1:30 PM\"");
  EXPECT_EQ(sketch(result->network.nodeColumns),
            "age Number 31,; zip Category 007,12; class Category 1,2; ok Boolean true,false; "
            "born Date 2024-01-31,2024-02-01; seen Date 2024-01-01T10:00:00,2024-03-09T13:30:00");
  EXPECT_EQ(warningsOf(result), "");
  expectRead({{"from,to,when\na,b,01/02/2024", "a>b", "as 2024-02-01"}});
  const auto spans = importText("Source Target timeset\na b \"<[2001, 2003]; [2005, 2007]>\"");
  EXPECT_EQ(sketch(spans->network.edgeColumns), "start Number 2001; end Number 2007");
}

TEST(Table, ReadsMatrices) {
  expectRead({
      {",a,b,c\na,0,2,0\nb,2,0,3\nc,0,3,0", "a-b:2 b-c:3"},
      {",b,a\na,1,0\nb,0,0", "a>b"},
      {"0 1 1\n1 0 0\n1 0 0", "1-2 1-3"},
      {"1 2 7\n2 3 9\n3 1 4", "1>2:7 2>3:9 3>1:4"},
      {"a,b,c\n0,1,0\n0,0,1\n0,0,0", "a>b b>c"},
      {"0,1,2,3\n0,1,0,0\n0,0,1,0\n0,0,0,1\n0,0,0,0", "0>1 1>2 2>3"},
      {"a,0,1,0\nb,0,0,1\nc,0,0,0", "a>b b>c"},
      {",0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0", "0-1 1-2"},
      {"id,1,2,3\n1,0,1,0\n2,1,0,1\n3,0,1,0", "1-2 2-3"},
      {"\"A.B\" \"X1\" \"c\"\n\"A B\" NA 1 NA\n\"1\" NA NA NA\n\"c\" NA NA NA", "A B>1 c"},
      {",a,b,c\na,,,\nb,x,,\nc,,x,", "b>a c>b"},
      {",A,B,Total\na,0,2,2\nb,2,0,2\nTotal,2,2,4", "a-b:2", "totals"},
      {",e1,e2,e3\nAna,1,0,1\nBo,0,1,0", "Ana-e1 Ana-e3 Bo-e2"},
      {"plant,bee,fly,ant\nrose,3,0,0\nlily,0,0,2", "rose-bee:3 lily-ant:2 fly", "biadjacency"},
      {"1 0 0 1\n0 1 1 0", "1-1 1-4 2-2 2-3", "biadjacency"},
  });
}

TEST(Table, KeepsTwoSetsApart) {
  for (const auto& result : {importText("% bip unweighted\n1 1\n1 2\n2 1"),
                             importText("1 1\n1 2\n2 1", {.idSets = IdSets::Separate})}) {
    EXPECT_EQ(sketch(result), "1-1 1-2 2-1");
    EXPECT_EQ(result->network.ids, (std::vector<std::string>{"1", "1 (2)", "2 (2)", "2"}));
    EXPECT_EQ(result->network.sides, (std::vector<uint8_t>{0, 1, 1, 0}));
  }
}

TEST(Table, ObeysEachOption) {
  EXPECT_EQ(sketch(importText("a,x;b", {.separator = Separator::Comma})), "a>x;b");
  EXPECT_EQ(sketch(importText("é,b", {.encoding = Encoding::Windows1252})), "Ã©>b");
  EXPECT_EQ(sketch(importText("from,to\na,b", {.header = Header::Absent})), "from>to a>b");
  EXPECT_EQ(sketch(importText("a,b\nb,c", {.header = Header::Present})), "b>c");
  EXPECT_EQ(sketch(importText("a;b;1,250", {.decimalMark = DecimalMark::Point})), "a>b:1250");
  EXPECT_EQ(sketch(importText("id,class\n1,2", {.kind = TableKind::Edges})), "1>2");
  EXPECT_EQ(sketch(importText(",a,b\na,1,0\nb,0,1", {.kind = TableKind::Biadjacency})), "a-a b-b");
  const FileOptions roles{.roles = {{"3", ColumnRole::Source},
                                    {"FROM", ColumnRole::Target},
                                    {"to", ColumnRole::Weight}}};
  EXPECT_EQ(sketch(importText("from,to,via\na,5,c", roles)), "c>a:5");
  expectError(importText("a,b", {.roles = {{"9", ColumnRole::Source}}}), "no column “9”");
  const auto dated =
      importText("from,to,when\na,b,01/02/2024", {.dateOrder = DateOrder::MonthFirst});
  EXPECT_EQ(sketch(dated->network.edgeColumns), "when Date 2024-01-02");
}

TEST(Table, ReportsItsReadingEvenIfItFails) {
  const FileReading reading = inspectFile({"e.csv", "n;to;from\n2,5;b;a"});
  EXPECT_EQ(reading.chosen.separator, Separator::Semicolon);
  EXPECT_EQ(reading.chosen.encoding, Encoding::Utf8);
  EXPECT_EQ(reading.chosen.decimalMark, DecimalMark::Comma);
  EXPECT_EQ(reading.columns[0].role, ColumnRole::Weight);
  EXPECT_EQ(reading.columns[0].type, ColumnType::Number);
  EXPECT_EQ(reading.columns[2].role, ColumnRole::Source);
  EXPECT_EQ(reading.preview, (std::vector<std::vector<std::string>>{{"2,5", "b", "a"}}));

  const FileOptions wrong{.separator = Separator::Tab};
  expectError(importText("a,b\nb,c", wrong), "choose the separator");
  EXPECT_EQ(inspectFile({"e.csv", "a,b\nb,c"}, wrong).preview[1][0], "b,c");
}

}  // namespace trama
