"""The molding line of the published study: 6 faces of 1000 and 2 conveyors of 750."""


def molding_tables(molds=None, face_width=1000, conveyors=2):
    """`molds` gives each mold's width and count. Mold A forms Tray A, and so on."""
    molds = molds or {"A": (250, 24), "B": (250, 8), "C": (250, 8), "D": (250, 8), "E": (325, 9)}
    return {
        "lines": [{"line": "M", "site": "Plant", "face_width": face_width, "rotations_per_hour": 300, "stop_hours": 5}],
        "conveyors": [
            {"line": "M", "conveyor": f"C{n}", "width": 750, "faces": list(range(n, 7, conveyors))}
            for n in range(1, conveyors + 1)
        ],
        "arrangements": [
            {"arrangement": "3 narrow", "lanes": [250, 250, 250]},
            {"arrangement": "2 wide", "lanes": [325, 325]},
        ],
        "molds": [{"mold": m, "width": w, "count": count, "change_hours": 0.35} for m, (w, count) in molds.items()],
        "products": [{"product": f"Tray {m}", "mold": m, "late_cost": 1} for m in molds],
    }


def mounted(*products):
    """Each conveyor full of one narrow product."""
    return [
        {"line": "M", "conveyor": f"C{n}", "arrangement": "3 narrow", "lanes": [product] * 3}
        for n, product in enumerate(products, start=1)
    ]


def unorderable_tables():
    """Lanes of 200 and 400 are in step on faces `AAAE`, `AEE`, `AEE`. Taken in turn, `AEA` leaves its face unfilled."""
    return {
        "lines": [{"line": "M", "site": "Plant", "face_width": 1000, "rotations_per_hour": 300, "stop_hours": 1}],
        "conveyors": [{"line": "M", "conveyor": "C1", "width": 600, "faces": [1, 2, 3]}],
        "arrangements": [{"arrangement": "mixed", "lanes": [200, 400]}, {"arrangement": "narrow", "lanes": [200]}],
        "molds": [{"mold": "A", "width": 200, "count": 20}, {"mold": "E", "width": 400, "count": 20}],
        "products": [{"product": f"Tray {mold}", "mold": mold, "late_cost": 1} for mold in "AE"],
    }
