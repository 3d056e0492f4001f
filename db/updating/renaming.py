"""The order book follows a product or a site that is given another name."""

from db.memory import BookEntry, OrderBook
from solver.plant.editing import Renames


def renamed_book(book: OrderBook, table: str, renames: Renames) -> OrderBook:
    products, sites = (renames if table == name else {} for name in ("products", "sites"))

    def follow(entry: BookEntry) -> BookEntry:
        return entry._replace(
            product=products.get(entry.product, entry.product), site=sites.get(entry.site, entry.site)
        )

    return OrderBook(**{part: tuple(map(follow, found)) for part, found in vars(book).items()})
