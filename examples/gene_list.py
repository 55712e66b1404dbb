"""From the STRING network that is open in Cytoscape to named complexes and their figures.

    python examples/gene_list.py human [log2FC]

The first argument is the organism. Its annotations are downloaded once and then kept. The second,
if you give it, is a node column of fold changes. The figures are written to the working folder.
"""

import sys
from pathlib import Path

import pandas as pd
import py4cytoscape as p4c

organism, *fold_changes = sys.argv[1:]


def export(name, arguments):
    file = Path(name).resolve().as_posix()
    return p4c.commands_post(f'corestar export {arguments} file="{file}"')


p4c.commands_post("corestar find")
p4c.commands_post(f"corestar name organism={organism}")

colour = "result"
if fold_changes:
    colour = ",".join(fold_changes)
    p4c.commands_post(f'corestar changes valueColumns="{colour}"')

complexes = pd.DataFrame(p4c.commands_post("corestar table table=clusters"))
print(complexes.reindex(columns=["cluster", "name", "size", "q_value"]).head(10).to_string(index=False))

export("modules.pdf", f'top=3 colour="{colour}"')
print(export("map.pdf", "figure=map")["methods"])

p4c.commands_post("corestar hubs")
export("hubs.pdf", f'top=10 colour="{colour}"')
