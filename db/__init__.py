"""Files: the SQLite store, JSON, Excel and CSV."""

from db.files import load_plan, load_plant, save_plan
from db.scenarios import save_plant

__all__ = ["load_plan", "load_plant", "save_plan", "save_plant"]
