"""The data that compiled code works on: records and arrays at fixed addresses, which Python can read and write too.

Numba's own arrays and tuples are copied and counted at every call. These are plain pointers.
"""

import ctypes
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar, get_args, get_origin, get_type_hints, overload

import numpy as np
from numpy.typing import NDArray

WORD = 8
T = TypeVar("T")
R = TypeVar("R", bound="Record")


class Record:
    """Its annotations are its fields: `float`, `int`, `bool`, an `Array`, or a reference to another record.

    A subclass adds fields after those of its base, and may be given wherever that is asked for.
    """

    address: int

    def __init__(self, address: int) -> None:
        self.__dict__["address"] = address

    if not TYPE_CHECKING:  # Else any misspelt field would pass.

        def __getattr__(self, name):
            offset, kind = fields_of(type(self))[name]
            return _read(self.address + offset, kind)

        def __setattr__(self, name, value):
            offset, kind = fields_of(type(self))[name]
            _write(self.address + offset, kind, value)


class Array(Generic[T]):
    """Numbers, or records that lie side by side. Compiled code checks every index."""

    def __init__(self, kind: type[T], address: int, length: int) -> None:
        self.kind, self.address, self.length = kind, address, length
        self._step = size_of(kind)

    def __len__(self) -> int:
        return self.length

    def __iter__(self) -> Iterator[T]:
        return (self[index] for index in range(self.length))

    @overload
    def __getitem__(self, index: int) -> T: ...
    @overload
    def __getitem__(self, index: slice) -> "Array[T]": ...
    def __getitem__(self, index: int | slice) -> Any:
        if isinstance(index, slice):
            start, stop, _ = index.indices(self.length)
            return Array(self.kind, self.address + start * self._step, max(stop - start, 0))
        address = self._address_of(index)
        return self.kind(address) if issubclass(self.kind, Record) else _read(address, self.kind)

    def __setitem__(self, index: int, value: T) -> None:
        _write(self._address_of(index), self.kind, value)

    def _address_of(self, index: int) -> int:
        return self.address + range(self.length)[index] * self._step

    def addresses(self, indices: Any) -> NDArray[np.int64]:
        """For a column of references to these elements."""
        return self.address + self._step * np.asarray(indices, np.int64)

    def parts(self, lengths: Any) -> NDArray[np.int64]:
        """For a column of arrays: this one, cut into pieces of these lengths."""
        lengths = np.asarray(lengths, np.int64)
        return np.stack([self.addresses(np.cumsum(lengths) - lengths), lengths], axis=1)

    def table(self) -> NDArray[Any]:
        """The same memory, for NumPy. A record's fields are its columns."""
        memory = (ctypes.c_char * (self.length * self._step)).from_address(self.address)
        return np.frombuffer(memoryview(memory), _dtype(self.kind))


class Memory:
    """Owns records and arrays, which are of use only while it lives. They start as zeros."""

    def __init__(self) -> None:
        self._blocks: list[NDArray[Any]] = []

    def array(self, kind: type[T], length: int, /, **columns: Any) -> Array[T]:
        block = np.zeros(max(length, 1), _dtype(kind))
        self._blocks.append(block)
        for name, column in columns.items() if length else ():
            block[name] = _raw(column)
        return Array(kind, block.ctypes.data, length)

    def numbers(self, kind: type[T], values: Any) -> Array[T]:
        block = np.array(values, _dtype(kind)).ravel()
        self._blocks.append(block)
        return Array(kind, block.ctypes.data, len(block))

    def rows(self, kind: type[R], rows: Sequence[dict[str, Any]]) -> Array[R]:
        """All the rows have the same keys."""
        columns = {name: [_raw(row[name]) for row in rows] for name in (rows[0] if rows else ())}
        return self.array(kind, len(rows), **columns)

    def record(self, kind: type[R], /, **fields: Any) -> R:
        return self.array(kind, 1, **fields)[0]


class FieldPlace(NamedTuple):
    offset: int
    kind: Any


@cache
def fields_of(kind: type) -> dict[str, FieldPlace]:
    fields, offset = {}, 0
    for name, hint in get_type_hints(kind).items():
        if name != "address":
            fields[name] = FieldPlace(offset, hint)
            offset += WORD * (2 if is_array(hint) else 1)
    return fields


def is_array(kind: Any) -> bool:
    return get_origin(kind) is Array


def size_of(kind: type) -> int:
    return _dtype(kind).itemsize


def _layout(kind: type) -> np.dtype[Any]:
    if Record not in kind.__mro__:
        return np.dtype(np.float64 if kind is float else np.int64)
    words = {
        name: "f8" if hint is float else "2i8" if is_array(hint) else "i8"
        for name, (_, hint) in fields_of(kind).items()
    }
    return np.dtype(list(words.items()))


_dtype: Callable[[type], np.dtype[Any]] = cache(_layout)  # As a decorator, mypy takes our classes for unhashable.


def _raw(value: Any) -> Any:
    if isinstance(value, Array):
        return value.address, value.length
    return value.address if isinstance(value, Record) else value


def _read(address: int, kind: Any) -> Any:
    if kind is float:
        return ctypes.c_double.from_address(address).value
    word = ctypes.c_int64.from_address(address).value
    return Array(get_args(kind)[0], word, _read(address + WORD, int)) if is_array(kind) else kind(word)


def _write(address: int, kind: Any, value: Any) -> None:
    if kind is float:
        ctypes.c_double.from_address(address).value = value
    elif is_array(kind):
        (ctypes.c_int64 * 2).from_address(address)[:] = _raw(value)
    else:
        ctypes.c_int64.from_address(address).value = int(_raw(value))


def copy(target: T, source: T) -> None:
    """Overwrites a record with another, or an array with another that is no longer."""
    assert isinstance(source, Record | Array) and isinstance(target, Record | Array)
    size = size_of(source.kind) * len(source) if isinstance(source, Array) else size_of(type(source))
    ctypes.memmove(target.address, source.address, size)


def clear(record: Record) -> None:
    ctypes.memset(record.address, 0, size_of(type(record)))
