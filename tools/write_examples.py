"""Writes the classic example graphs in assets/examples from Debian's python3-networkx."""

import csv
from collections.abc import Iterable
from pathlib import Path

import networkx

FOLDER = Path(__file__).resolve().parent.parent / "assets" / "examples"


def write(name: str, header: list[str], rows: Iterable[tuple]) -> None:
    with open(FOLDER / name, "w", newline="", encoding="utf-8") as file:
        csv.writer(file, lineterminator="\n").writerows([header, *rows])


# Zachary numbers the members from 1.
karate = networkx.convert_node_labels_to_integers(networkx.karate_club_graph(), first_label=1)
write("karate.nodes.csv", ["id", "club"], karate.nodes(data="club"))
write("karate.edges.csv", ["source", "target"], karate.edges())

miserables = networkx.les_miserables_graph()
write("miserables.edges.csv", ["source", "target", "weight"], miserables.edges(data="weight"))

# Events come first, so that they are the Sierra's peaks and the women stand on the ground.
davis = networkx.davis_southern_women_graph()
write("women.edges.csv", ["event", "woman"],
      [(event, woman) for event in davis.graph["bottom"] for woman in davis[event]])
