"""One exception for each status of the library."""


class Error(Exception):
    """A call failed. Every object is still good."""


class InvalidArgumentError(Error, ValueError):
    """An argument is malformed, such as a list that is no permutation."""


class ParseError(Error, ValueError):
    """Text could not be read. The message gives line, column and cause."""


class PreconditionError(Error, ValueError):
    """The arguments lack a property that the operation needs."""


class LimitError(Error):
    """The input or the result would pass a limit."""


class OutOfMemoryError(Error, MemoryError):
    """Memory ran out, or the memory limit was reached."""


class InterruptedCall(Error):
    """The `interrupt` setting asked to stop."""


class InternalError(Error):
    """A fault in the library."""


BY_STATUS: dict[int, type[Error]] = {
    1: InvalidArgumentError,
    2: ParseError,
    3: PreconditionError,
    4: LimitError,
    5: OutOfMemoryError,
    6: InterruptedCall,
    7: InternalError,
}
