#include "io/importing.h"

namespace trama {

TEST(GraphMl, AppliesTypesAndDefaults) {
  const auto result = importText(R"(<graphml>
    <key id="k" for="node" attr.name="ok" attr.type="boolean"><default>true</default></key>
    <key id="z" for="node" attr.name="zip" attr.type="string"/>
    <key id="k" for="edge" attr.name="weight" attr.type="double"><default>4</default></key>
    <graph edgedefault="undirected">
      <edge source="a" target="b" directed="true"/>
      <node id="a"><data key="z">12</data></node>
      <node id="b"><data key="k">0</data></node>
      <node id="c"><data key="k">1</data></node>
      <node id="d"><data key="k">false</data></node>
      <edge source="c" target="d"><data key="k">2.5</data></edge>
    </graph></graphml>)");
  EXPECT_EQ(sketch(result), "a>b:4 c-d:2.5");
  EXPECT_EQ(sketch(result->network.nodeColumns),
            "ok Boolean true,false,true,false; zip Category 12,,,");
  EXPECT_EQ(warningsOf(result), "");
}

TEST(GraphMl, ReadsYedGraphicsAndGroups) {
  const auto result = importText(R"(<g:graphml><g:graph edgedefault="directed">
    <g:node id="n0"><g:data key="d"><y:Proxy><y:NodeLabel>Open</y:NodeLabel>
      <y:Geometry x="0" y="0" width="2" height="2"/><y:NodeLabel>Folded</y:NodeLabel>
           </y:Proxy></g:data>
      <g:graph><g:node id="n0::n0"><g:data key="d"><y:ShapeNode><y:Fill color="#FF8000"/>
        <y:Geometry x="10" y="20" width="4" height="6"/><y:NodeLabel>A &amp; B</y:NodeLabel>
      </y:ShapeNode></g:data></g:node></g:graph>
    </g:node></g:graph></g:graphml>)");
  EXPECT_EQ(sketch(result), "Open A & B");
  EXPECT_EQ(result->network.positions[1], Vec3(12, -23, 0));
  EXPECT_EQ(result->network.colours, (std::vector{Colour{}, rgb(0xff8000)}));
  EXPECT_EQ(sketch(result->network.nodeColumns), "parent Category ,n0");
}

TEST(GraphMl, ExpandsNoEntities) {
  expectRead({{R"(<?xml version="1.0"?><!DOCTYPE g [<!ENTITY a "x"><!ENTITY b "&a;&a;">]>
                  <graphml><graph><node id="&b;"/></graph></graphml>)",
               "&b;"},
              {"<?xml version='1.0' encoding='ISO-8859-1'?><graphml><graph><node "
               "id='\xf1'/></graph></graphml>",
               "ñ"}});
  expectRefused({
      {"<graphml>\n<graph>\n<node id='a'>\n</graph></graphml>",
       "file, line 4: The XML is malformed"},
      {"<graphml><graph>\n<edge source='a'/></graph></graphml>",
       "line 2: This <edge> has no target"},
      {"<graphml><graph/></graphml>", "no nodes"},
  });
}

TEST(Gexf, ReadsVizAndTime) {
  const auto result = importText(R"(<gexf><graph defaultedgetype="directed" mode="dynamic">
    <attributes class="node"><attribute id="0" title="age" type="integer"><default>9</default>
    </attribute></attributes>
    <nodes><node id="a" label="Ana" start="2009-03-01"><viz:position x="1" y="2" z="3"/>
      <viz:color r="1" g="2" b="3"/><attvalues><attvalue for="0" value="31"/></attvalues></node>
    <node id="b"><viz:position x="4" y="5"/><viz:color hex="#abc"/>
      <spells><spell start="2001-01-01" end="2002-01-01"/><spell end="2005-01-01"/></spells></node>
    </nodes><edges><edge source="a" target="b" weight="2" type="mutual" start="3" end="4.5"/>
    </edges></graph></gexf>)");
  const Network& network = result->network;
  EXPECT_EQ(sketch(result), "Ana=b:2");
  EXPECT_EQ(network.positions, (std::vector<Vec3>{{1, 2, 3}, {4, 5, 0}}));
  EXPECT_EQ(network.colours, (std::vector{rgb(0x010203), rgb(0xaabbcc)}));
  EXPECT_EQ(sketch(network.nodeColumns),
            "age Number 31,9; start Date 2009-03-01,2001-01-01; end Date ,2005-01-01");
  EXPECT_EQ(sketch(network.edgeColumns), "start Number 3; end Number 4.5");
}

TEST(Gexf, AddsAndNamesAnUndeclaredNode) {
  expectRead({{R"(<gexf><graph><nodes><node id="a"/></nodes>
                  <edges><edge source="a" target="ghost"/></edges></graph></gexf>)",
               "a-ghost", "“ghost”"}});
}

TEST(Gml, ReadsRecords) {
  expectRead({
      {"Creator \"me\"\ngraph\n[\n# remark\nnode [id 1 label \"Jos&#233; &amp; [Bo]\"] node [id "
       "2]\n"
       "edge [source 1 target 2 value 3] directed 1 ]",
       "José & [Bo]>2:3"},
      {R"(graph [ node [ id 1 label "a" LabelGraphics [ label "b" ] ] ])", "a"},
  });
  const auto result = importText(R"(graph [ node [ id 1 graphics [ x 1 y 2 fill "#010203" ] ] ])");
  EXPECT_EQ(result->network.positions[0], Vec3(1, 2, 0));
  EXPECT_EQ(result->network.colours[0], rgb(0x010203));
  expectRefused({{"graph [\nnode [ id 1 ]\nedge [ source 1", "line 3: The file ends"},
                 {"graph [\nedge [ source 1 ] ]", "line 2: This record has no “target”"}});
}

TEST(Pajek, ReadsEachKindOfSection) {
  expectRead({
      {"% c\n*Vertices 3\n1 \"A a\" 0.1 0.2 0.5 ic Red\n2 b\n*Arcs\n1 2 2.5 c Blue\n*Edges\n2 3",
       "A a>b:2.5 b-3:1"},
      {"*vertices 4\n*Edgeslist\n1 2 3\n*Arcslist\n2 3", "1-2 1-3 2>3 4"},
      {"*Vertices 2\n*Matrix\n0 3\n3 0", "1-2:3"},
      {"*Vertices 3 1\n*Matrix\n1\n1", "1-2 1-3"},
      {"*Vertices 2\n1 \"a b\n*Edges :1 \"r\"\n2: 1 2", "a b-2", "line 2"},
  });
  const auto result = importText(
      "*Network n\n*Vertices 3 2\n*Edges\n1 3 1 [2-5]\n*Partition club\n*Vertices 3\n1\n1\n2");
  EXPECT_EQ(result->network.sides, (std::vector<uint8_t>{0, 0, 1}));
  EXPECT_EQ(sketch(result->network.nodeColumns), "club Category 1,1,2");
  EXPECT_EQ(sketch(result->network.edgeColumns), "start Number 2; end Number 5");
  expectRefused(
      {{"*Vertices 2\n*Edges\n1 3", "line 3: Expected the number of a vertex, from 1 to 2"}});
}

TEST(MatrixMarket, ReadsSparseAndDense) {
  expectRead({
      {"%%MatrixMarket matrix coordinate pattern symmetric\n% c\n3 3 2\n2 1\n2 2", "2-1 3"},
      {"%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 -0.5", "1>2:-0.5"},
      {"%%MatrixMarket matrix coordinate real general\n1 2 1\n1 1 4", "1-1:4 2"},
      {"%%MatrixMarket matrix array real general\n2 2\n0\n5\n0\n0", "2>1:5"},
      {"%%MatrixMarket matrix array real symmetric\n3 3\n0\n2\n0\n0\n3\n0", "2-1:2 3-2:3"},
      {"%%MatrixMarket matrix coordinate pattern general\n2 2 9\n1 2", "1>2", "cut short"},
  });
  expectRefused({{"%%MatrixMarket matrix coordinate pattern general\n2 2 1\n0 1", "line 3"}});
}

TEST(Sif, ReadsSeveralTargetsAndLoneNodes) {
  expectRead({{"a pp b c\nd\nb pd c", "a>b a>c b>c d"}, {"a 1\tinteracts with\tb 2", "a 1>b 2"}});
  EXPECT_EQ(sketch(importAll({{"g.sif", "a binds b c"}})), "a>b a>c");
  expectError(importAll({{"g.sif", "a binds b\nc binds"}}), "line 2");
}

TEST(Formats, MakeNoBlankIds) {
  expectRead({{R"(a pp b " ")", "a>b"}, {R"(graph { " " -- " b " })", "(unnamed)-b"}});
}

TEST(NodeLink, ReadsEachDialect) {
  expectRead({
      {R"({"links": [{"source": "a", "target": "b", "value": 2}], "nodes": [{"id": "a"},
           {"id": "b"}]})",
       "a>b:2"},
      {R"({"nodes": [{"name": "a"}, {"name": "a"}], "links": [{"source": 1, "target": 0}]})",
       "a>a"},
      {R"({"nodes": [{"id": "a"}, {"id": "b"}], "links": [{"source": 1, "target": 0}]})", "b>a"},
      {R"({"nodes": [{"id": 1}, {"id": 0}], "edges": [{"from": 1, "to": 0}], "directed": false})",
       "1-0"},
      {R"({"nodes": [{"id": 1}, {"id": 2}], "links": [{"source": 0, "target": 1}]})", "1>2",
       "places"},
      {R"({"nodes": [{"key": "a", "attributes": {"id": 5, "label": "A"}}, {"key": "b"}],
           "edges": [{"key": "e", "source": "a", "target": "b", "undirected": true}]})",
       "A-b"},
      {R"({"elements": {"nodes": [{"data": {"id": "a"}}, {"data": {"id": "b"}}],
           "edges": [{"data": {"id": "e", "source": "a", "target": "b", "weight": NaN}}]}})",
       "a>b"},
      {R"([{"data": {"id": "a"}}, {"data": {"source": "a", "target": "b"}}])", "a>b", "“b”"},
      {R"({"graph": {"nodes": {"a": {"label": "A"}, "b": {}}, "edges": [{"source": "a",
           "target": "b"}]}})",
       "A>b"},
      {R"({"nodes": ["a", "b"], "edges": [["a", "b", 3]]})", "a>b:3"},
      {R"([{"source": {"id": "a", "x": 1}, "target": {"id": "b"}}])", "a>b"},
      {R"({"directed": false, "nodes": [{"id": "a"}, {"id": "b"}],
           "adjacency": [[{"id": "b", "weight": 2}], [{"id": "a", "weight": 2}]]})",
       "a-b:2"},
      {"[draft],b", "[draft]>b"},
  });
  const auto result =
      importText(R"({"nodes": [{"id": 1, "zip": "12", "a": {"b": [1, 2]}, "pos": [3, 4]}]})");
  EXPECT_EQ(sketch(result->network.nodeColumns), "zip Category 12; a.b Category 1, 2");
  EXPECT_EQ(result->network.positions[0], Vec3(3, 4, 0));
  expectRefused({{"{\"nodes\": [\n{\"id\": 1,}\n]}", "line 2: The JSON is malformed"},
                 {R"({"nodes": [{"id": 1})", "cut short"},
                 {R"({"links": [{"source": 1}]})", "Edge number 1 lacks"},
                 {R"({"name": "trama"})", "not a graph"}});
}

TEST(Dot, ReadsStatements) {
  expectRead({
      {"/* c */ strict digraph \"G\" { rankdir=LR; a:p:n -> b -> {c; d} [weight=2] // c\n e }",
       "a>b:2 b>c:2 b>d:2 e"},
      {R"(GRAPH { node [label="\N"] "a" + "b" -- -1.5; x [label=<<b>X</b> &amp; Y>];
           y [label="1\n\"2\""] })",
       "ab--1.5 X & Y 1 \"2\""},
      {"graph { graph [a=b] a, b -- c }", "a-c b-c"},
  });
  const auto result =
      importText("graph { a [pos=\"1,2!\"] subgraph cluster_x { node [k=1] b [pos=\"3,4\"] } c }");
  EXPECT_EQ(sketch(result->network.nodeColumns), "k Number ,1,; cluster Category ,cluster_x,");
  EXPECT_EQ(result->network.positions, (std::vector<Vec3>{{1, 2, 0}, {3, 4, 0}, {2, 3, 0}}));
  expectRefused({{"digraph {\na -> ;\n}", "line 2: Expected a name"},
                 {"graph { a", "the file ends"},
                 {"graph {\n\"a }", "line 2: A string"}});
}

}  // namespace trama
