"""The library's integers, to and from Python's."""

import operator
from array import array
from ctypes import byref, c_int, c_size_t, c_uint32, c_uint64
from typing import SupportsIndex

from ._errors import InvalidArgumentError
from ._native import Handle, call, make, pointer, read, size
from ._settings import run


class Integer(Handle):
    _kind = "integer"

    @staticmethod
    def of(value: SupportsIndex) -> "Integer":
        number = operator.index(value)
        if number < 0:
            raise InvalidArgumentError("an order or a rank cannot be negative")
        count = (number.bit_length() + 63) // 64
        data = number.to_bytes(8 * count, "little")
        limbs = array("Q", (int.from_bytes(data[i : i + 8], "little") for i in range(0, len(data), 8)))
        return make(Integer, "integer_from_limbs", pointer(limbs), size(count))

    def value(self) -> int:
        small, count = c_uint64(), c_size_t()
        if not read("integer_to_uint64", c_int, self, byref(small)):
            return small.value
        run("integer_multiply_out", self)
        call("integer_limb_count", self, byref(count))
        limbs = (c_uint64 * count.value)()
        call("integer_to_limbs", self, count, limbs)
        return int.from_bytes(b"".join(limb.to_bytes(8, "little") for limb in limbs), "little")

    def factors(self) -> dict[int, int]:
        count, prime, exponent = c_size_t(), c_uint32(), c_uint64()
        call("integer_factor_count", self, byref(count))
        factors = {}
        for i in range(count.value):
            call("integer_factor", self, size(i), byref(prime), byref(exponent))
            factors[prime.value] = exponent.value
        return factors
