"""Reads m.graphml, m.gexf and m.json, as command.test.js converted them, and prints their edges."""

import json

import networkx

with open("m.json", encoding="utf-8") as file:
    data = json.load(file)

graphs = (networkx.read_graphml("m.graphml"), networkx.read_gexf("m.gexf"),
          networkx.node_link_graph(data))
print(json.dumps([
    sorted(f"{source},{target},{values['weight']:g},{values['by']}"
           for source, target, values in graph.edges(data=True))
    for graph in graphs]))
