"""What the package raises and warns of."""


class ConecertError(Exception):
    """Conecert could not do what was asked. The message says why."""


class InputError(ConecertError, ValueError):
    """A problem, a file or an option is at fault."""


class JavaError(ConecertError):
    """Java is missing or too old, does not start, or ended in the middle of a call."""


class RoundingWarning(UserWarning):
    """The answer hangs on how the data were rounded, and the one given is a nearby problem's."""
