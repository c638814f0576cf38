"""Works out measures and quality figures from a GraphML file that Trama wrote, and prints them."""

import collections
import itertools
import json
import math
import statistics
import sys

import igraph

graph = igraph.Graph.Read_GraphML(sys.argv[1])
graph.to_undirected(mode="each")
nodes = graph.vs
points = list(zip(nodes["x"], nodes["y"], nodes["z"]))


def members(values):
    numbers = {}
    return [numbers.setdefault(value, len(numbers)) for value in values]


def structure():
    """Each column beside igraph's values for it."""
    communities = igraph.VertexClustering(graph, members(nodes["community"]))
    cut_nodes, bridges = set(graph.articulation_points()), set(graph.bridges())
    expected = {
        "degree": graph.degree(),
        "k-core": graph.coreness(),
        "PageRank": graph.pagerank(),
        "betweenness": graph.betweenness(),
        "cut node": [node.index in cut_nodes for node in nodes],
    }
    columns = {name: [nodes[name], values] for name, values in expected.items()}
    columns["bridge"] = [graph.es["bridge"], [edge.index in bridges for edge in graph.es]]
    columns["component"] = [members(nodes["component"]),
                            members(graph.connected_components().membership)]
    return {
        "columns": columns,
        "communities": len(communities),
        "connected": all(part.is_connected() for part in communities.subgraphs()),
        "modularity": communities.modularity,
        "theirModularity": statistics.median(
            graph.community_leiden(objective_function="modularity").modularity for _ in range(9)),
    }


def ranks(values):
    counts, below, rank = collections.Counter(values), 0, {}
    for value in sorted(counts):
        rank[value] = below + counts[value] / 2
        below += counts[value]
    return [rank[value] for value in values]


def overlap(node):
    own = set(graph.neighbors(node))
    others = sorted(set(range(len(points))) - {node},
                    key=lambda other: math.dist(points[node], points[other]))
    nearest = set(others[:len(own)])
    return len(own & nearest) / len(own | nearest)


def separates(line, other):
    (ax, ay, _), (bx, by, _) = line
    return math.prod((bx - ax) * (y - ay) - (by - ay) * (x - ax) for x, y, _ in other) < 0


def quality():
    table = graph.distances()
    pairs = [(math.dist(points[a], points[b]), table[a][b])
             for a, b in itertools.combinations(range(len(points)), 2) if table[a][b] < math.inf]
    ratios = [drawn / hops for drawn, hops in pairs]
    scale = sum(ratios) / sum(ratio**2 for ratio in ratios)
    lines = [(points[a], points[b]) for a, b in graph.get_edgelist()]
    lengths = [math.dist(*line) for line in lines]
    return {
        "stress": statistics.fmean((scale * ratio - 1)**2 for ratio in ratios),
        "distortion": 1 - statistics.correlation(*map(ranks, zip(*pairs))),
        "neighbourhood": statistics.fmean(overlap(node.index) for node in nodes if node.degree()),
        "edgeSpread": statistics.pstdev(lengths) / statistics.fmean(lengths),
        "crossings": None if any(nodes["z"]) else sum(
            separates(a, b) and separates(b, a) for a, b in itertools.combinations(lines, 2)),
    }


def agreement():
    """The layout has to be so clear that its clusters are the components."""
    return igraph.compare_communities(graph.connected_components().membership,
                                      members(nodes["kind"]), method="adjusted_rand")


checks = {"structure": structure, "quality": quality, "agreement": agreement}
print(json.dumps(checks[sys.argv[2]]()))
