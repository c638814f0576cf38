"""Reads g.graphml, g.gexf and g.json, as command.test.js wrote them, with other libraries."""

import json

import igraph
import networkx

with open("g.json", encoding="utf-8") as file:
    data = json.load(file)

for graph in (networkx.read_graphml("g.graphml"), networkx.read_gexf("g.gexf"),
              networkx.node_link_graph(data)):
    assert set(graph) == {"<b>", 'a "q"', "=1+1"}, set(graph)
    assert graph.edges["<b>", 'a "q"']["weight"] == 2.5
    node = graph.nodes["=1+1"]
    assert (node["age"], node["member"]) == (7, False), node
    assert isinstance(node.get("viz", {}).get("position", node)["x"], float)

graph = igraph.Graph.Read_GraphML("g.graphml")
assert (graph.vcount(), sorted(graph.es["weight"])) == (3, [1, 2.5])
assert graph.vs.find(id="<b>")["age"] == 31
