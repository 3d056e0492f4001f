"""The bytes of a file, up to the limit on its size."""

from pathlib import Path

from solver.plant.limits import check_size

_CHUNK = 1 << 16


def bytes_of(path: Path) -> bytes:
    """Never asks for the whole limit at once: Windows would set that much memory aside, however small the file."""
    check_size(size := path.stat().st_size)
    with path.open("rb") as file:
        chunks = [file.read(size)]
        while chunk := file.read(_CHUNK):  # A pipe does not tell its size.
            chunks.append(chunk)
            check_size(size := size + len(chunk))
    return b"".join(chunks)
