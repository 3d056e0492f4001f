"""How far a fractional solution really gets a line to a product, once rings of cheap changeovers are seen through.

To make a product within a window, a line must start inside, or change into, every group of products that holds it.
The group that it enters least is a minimum cut.
"""

from collections.abc import Sequence
from typing import Any

from ortools.graph.python import max_flow

from solver.mip.whole.product_line import ProductLine
from solver.mip.whole.relaxation import Relaxation
from solver.mip.whole.shared_rules import LineOutput, Sum, each
from solver.mip.whole.ways_in import State

_WHOLE = 1_000_000  # Flows are counted in whole numbers.
Group = frozenset[State]


class Entrances:
    """Columns that count a line's changeovers into a group in a period. They keep the cuts short."""

    def __init__(self, relaxation: Relaxation) -> None:
        self._model = relaxation.model
        self._columns: dict[tuple[str, Group, int], int] = {}

    def column(self, line: ProductLine, group: Group, period: int) -> int:
        if (line.line, group, period) not in self._columns:
            ways = [column for column, before, after in line.changes[period] if after in group and before not in group]
            ways += [column for product, column in line.any_way_in[period].items() if product in group]
            column = self._columns[line.line, group, period] = self._model.column()
            self._model.row(0, 0, [(column, -1.0), *each(ways)])
        return self._columns[line.line, group, period]


class Reach:
    def __init__(self, relaxation: Relaxation, entrances: Entrances, values: Sequence[float]) -> None:
        self._entrances, self._values = entrances, values
        self._lines = {name: line for name, line in relaxation.product_lines.items() if line.sequenced}
        self._used = {
            name: [[change for change in changes if values[change.column] > 1e-7] for changes in line.changes]
            for name, line in self._lines.items()
        }
        self._networks: dict[tuple[str, int, int], tuple[Any, dict[State, int]]] = {}
        self._cuts: dict[tuple[str, str, int, int], tuple[float, Group]] = {}

    def follows(self, source: LineOutput) -> bool:
        return source.line in self._lines

    def share(self, source: LineOutput, product: str, first: int, last: int) -> float:
        if self.follows(source):
            return self._cut(source.line, product, first, last)[0]
        return sum(self._values[column] for column in (*source.ready[first], *source.enters[first : last + 1]))

    def terms(self, source: LineOutput, product: str, first: int, last: int) -> Sum:
        """The columns whose sum `share` is."""
        line, group = self._lines[source.line], self._cut(source.line, product, first, last)[1]
        inside = [column for state, column in line.starts(first, last) if state in group]
        return each(inside + [self._entrances.column(line, group, period) for period in range(first, last + 1)])

    def _cut(self, line: str, product: str, first: int, last: int) -> tuple[float, Group]:
        key = line, product, first, last
        if key not in self._cuts:
            network, nodes = self._network(line, first, last)
            network.solve(len(nodes), nodes[product])
            states = list(nodes)
            group = frozenset(states[node] for node in network.get_sink_side_min_cut())
            self._cuts[key] = network.optimal_flow() / _WHOLE, group
        return self._cuts[key]

    def _network(self, name: str, first: int, last: int) -> tuple[Any, dict[State, int]]:
        """The node after the states' own is where the line comes from."""
        if (name, first, last) not in self._networks:
            line, network = self._lines[name], max_flow.SimpleMaxFlow()
            nodes = {state: node for node, state in enumerate(dict.fromkeys([*line.products, *line.set_up[0], None]))}
            arcs = [(len(nodes), nodes[state], column) for state, column in line.starts(first, last)]
            for period in range(first, last + 1):
                arcs += [(len(nodes), nodes[product], column) for product, column in line.any_way_in[period].items()]
                arcs += [(nodes[before], nodes[after], column) for column, before, after in self._used[name][period]]
            for node in nodes.values():
                network.add_arc_with_capacity(len(nodes), node, 0)
            for tail, head, column in arcs:
                if capacity := round(max(self._values[column], 0.0) * _WHOLE):
                    network.add_arc_with_capacity(tail, head, capacity)
            self._networks[name, first, last] = network, nodes
        return self._networks[name, first, last]
