# mypy: allow-untyped-defs, allow-untyped-calls, allow-untyped-decorators, allow-subclassing-any
"""Teaches Numba our records and arrays. Its extension interface has no types, so neither has most of this."""

import operator
from typing import Any, get_args, get_origin

from llvmlite import ir
from numba.core import cgutils, imputils, types
from numba.core.datamodel import models, register_default
from numba.core.typeconv import Conversion
from numba.core.typing import templates
from numba.extending import lower_builtin, lower_cast, lower_getattr_generic, lower_setattr_generic, type_callable

from solver.compiling.records import clear, copy, fields_of, is_array, size_of

_BYTE, _WORD = ir.IntType(8), ir.IntType(64)
FIRST_FAULT = 100  # A function's status, from here on, says in which of `CHECKED` an index was out of range.
CHECKED: list[str] = []


class _Reference(types.Type):
    mutable = True

    def __init__(self, kind):
        self.kind = kind
        super().__init__(kind.__name__)

    def can_convert_to(self, context, other):
        return Conversion.safe if isinstance(other, _Reference) and issubclass(self.kind, other.kind) else None

    def tag(self, field):
        """The same for a field and for a subclass's view of it."""
        return next(f"{base.__name__}.{field}" for base in self.kind.__mro__ if field in base.__annotations__)


class _Array(types.IterableType):
    def __init__(self, kind):
        self.kind = kind
        super().__init__(f"Array[{kind.__name__}]")

    @property
    def iterator_type(self):
        return _Cursor(self)


class _Cursor(types.SimpleIteratorType):
    def __init__(self, array):
        self.array = array
        super().__init__(f"Cursor[{array}]", numba_type(array.kind))


def numba_type(hint: Any) -> Any:
    if get_origin(hint) is tuple:
        return types.Tuple([numba_type(each) for each in get_args(hint)])
    if is_array(hint):
        return _Array(get_args(hint)[0])
    return {float: types.float64, int: types.int64, bool: types.boolean, type(None): types.none}.get(
        hint
    ) or _Reference(hint)


register_default(_Reference)(models.OpaqueModel)


@register_default(_Array)
class _ArrayModel(models.StructModel):
    def __init__(self, manager, kind):
        super().__init__(manager, kind, [("data", types.voidptr), ("length", types.int64)])


@register_default(_Cursor)
class _CursorModel(models.StructModel):
    def __init__(self, manager, kind):
        super().__init__(manager, kind, [("array", kind.array), ("index", types.EphemeralPointer(types.int64))])


def _word(context, builder, address, offset, kind):
    stored = _WORD if kind == types.boolean else context.get_value_type(kind)
    return builder.bitcast(builder.gep(address, [offset], inbounds=True), stored.as_pointer())


def _tagged(builder, instruction, name):
    """Tells the optimiser that writing one field leaves every other as it is."""
    add = builder.module.add_metadata
    kind = add([name, add(["records"]), _WORD(0)])
    instruction.set_metadata("tbaa", add([kind, kind, _WORD(0)]))
    return instruction


def _load(context, builder, address, offset, kind, name):
    value = _tagged(builder, builder.load(_word(context, builder, address, offset, kind), align=8), name)
    return builder.icmp_signed("!=", value, _WORD(0)) if kind == types.boolean else value


def _store(context, builder, address, offset, kind, name, value):
    value = builder.zext(value, _WORD) if kind == types.boolean else value
    _tagged(builder, builder.store(value, _word(context, builder, address, offset, kind), align=8), name)


def _require(context, builder, holds):
    if builder.function.name not in CHECKED:
        CHECKED.append(builder.function.name)
    with builder.if_then(builder.not_(holds), likely=False):
        builder.ret(ir.IntType(32)(FIRST_FAULT + CHECKED.index(builder.function.name)))


# Records


@templates.infer_getattr
class _Fields(templates.AttributeTemplate):
    key = _Reference

    def generic_resolve(self, record, name):
        field = fields_of(record.kind).get(name)
        return field and numba_type(field.kind)


@lower_getattr_generic(_Reference)
def _get_field(context, builder, record, address, name):
    offset, kind = fields_of(record.kind)[name]
    return _load(context, builder, address, _WORD(offset), numba_type(kind), record.tag(name))


@lower_setattr_generic(_Reference)
def _set_field(context, builder, signature, values, name):
    (record, given), (address, value) = signature.args, values
    offset, kind = fields_of(record.kind)[name]
    value = context.cast(builder, value, given, numba_type(kind))
    _store(context, builder, address, _WORD(offset), numba_type(kind), record.tag(name), value)


@lower_cast(_Reference, _Reference)
def _as_base(context, builder, record, base, address):
    return address


@lower_builtin(operator.is_, _Reference, _Reference)
def _is(context, builder, signature, values):
    return builder.icmp_unsigned("==", *values)


@type_callable(copy)
def _type_copy(context):
    return lambda target, source: types.none if target == source else None


@lower_builtin(copy, _Reference, _Reference)
def _copy_record(context, builder, signature, values):
    cgutils.raw_memmove(builder, *values, _WORD(size_of(signature.args[0].kind)), 1)
    return context.get_dummy_value()


@type_callable(clear)
def _type_clear(context):
    return lambda record: types.none


@lower_builtin(clear, _Reference)
def _clear(context, builder, signature, values):
    cgutils.memset(builder, values[0], _WORD(size_of(signature.args[0].kind)), 0)
    return context.get_dummy_value()


# Arrays


def _unpacked(builder, array):
    return builder.extract_value(array, 0), builder.extract_value(array, 1)


def _element(context, builder, array, data, index):
    offset, kind = builder.mul(index, _WORD(size_of(array.kind))), numba_type(array.kind)
    if isinstance(kind, _Reference):
        return builder.gep(data, [offset], inbounds=True)
    return _load(context, builder, data, offset, kind, str(array))


def _checked(context, builder, signature, values):
    (data, length), index = (
        _unpacked(builder, values[0]),
        context.cast(builder, values[1], signature.args[1], types.int64),
    )
    _require(context, builder, builder.icmp_unsigned("<", index, length))
    return data, index


@type_callable(len)
def _type_length(context):
    return lambda array: types.int64 if isinstance(array, _Array) else None


@lower_builtin(len, _Array)
def _length(context, builder, signature, values):
    return _unpacked(builder, values[0])[1]


@type_callable(operator.getitem)
def _type_get(context):
    def typed(array, index):
        if isinstance(array, _Array):
            return array if isinstance(index, types.SliceType) else numba_type(array.kind)
        return None

    return typed


@lower_builtin(operator.getitem, _Array, types.Integer)
def _get(context, builder, signature, values):
    return _element(context, builder, signature.args[0], *_checked(context, builder, signature, values))


@lower_builtin(operator.getitem, _Array, types.SliceType)
def _slice(context, builder, signature, values):
    (data, length), cut = _unpacked(builder, values[0]), context.make_helper(builder, signature.args[1], values[1])
    stop = builder.select(builder.icmp_unsigned("<", cut.stop, length), cut.stop, length)
    start = builder.select(builder.icmp_unsigned("<", cut.start, stop), cut.start, stop)
    data = builder.gep(data, [builder.mul(start, _WORD(size_of(signature.args[0].kind)))])
    return builder.insert_value(builder.insert_value(values[0], data, 0), builder.sub(stop, start), 1)


@type_callable(operator.setitem)
def _type_set(context):
    return lambda array, index, value: types.none if isinstance(array, _Array) else None


@lower_builtin(operator.setitem, _Array, types.Integer, types.Any)
def _set(context, builder, signature, values):
    array, (data, index) = signature.args[0], _checked(context, builder, signature, values)
    kind, offset = numba_type(array.kind), builder.mul(index, _WORD(size_of(array.kind)))
    _store(context, builder, data, offset, kind, str(array), context.cast(builder, values[2], signature.args[2], kind))
    return context.get_dummy_value()


@lower_builtin(copy, _Array, _Array)
def _copy_array(context, builder, signature, values):
    (target, room), (source, length) = (_unpacked(builder, value) for value in values)
    _require(context, builder, builder.icmp_unsigned("<=", length, room))
    cgutils.raw_memmove(builder, target, source, length, size_of(signature.args[0].kind))
    return context.get_dummy_value()


@lower_builtin("getiter", _Array)
def _iterate(context, builder, signature, values):
    cursor = context.make_helper(builder, signature.return_type)
    cursor.array, cursor.index = values[0], cgutils.alloca_once_value(builder, _WORD(0))
    return cursor._getvalue()


@lower_builtin("iternext", _Cursor)
@imputils.iternext_impl(imputils.RefType.UNTRACKED)
def _next(context, builder, signature, values, result):
    cursor = context.make_helper(builder, signature.args[0], values[0])
    (data, length), index = _unpacked(builder, cursor.array), builder.load(cursor.index)
    result.set_valid(more := builder.icmp_signed("<", index, length))
    with builder.if_then(more):
        result.yield_(_element(context, builder, signature.args[0].array, data, index))
        builder.store(builder.add(index, _WORD(1)), cursor.index)
