"""A file's bytes in pieces that end with a row."""

from collections.abc import Iterable, Iterator
from functools import partial
from typing import IO

_BLOCK = 1 << 20


def blocks_of(file: IO[bytes]) -> Iterator[bytes]:
    return iter(partial(file.read, _BLOCK), b"")


def chunks_of(blocks: Iterable[bytes], end: bytes) -> Iterator[bytes]:
    """Each stops after `end`, but for the last, which has what follows them all."""
    rest: list[bytes | memoryview] = []
    for block in blocks:
        if (cut := block.rfind(end)) < 0:
            rest.append(block)
        else:
            yield b"".join([*rest, memoryview(block)[: cut + len(end)]])
            rest = [block[cut + len(end) :]]
    yield b"".join(rest)


def without_prefix(chunks: Iterator[bytes], prefix: bytes) -> Iterator[bytes]:
    """Some programs write <x:row> for <row>."""
    return (c.replace(b"<" + prefix, b"<").replace(b"</" + prefix, b"</") for c in chunks) if prefix else chunks
