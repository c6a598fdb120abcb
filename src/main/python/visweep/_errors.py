class InputError(ValueError):
    """The input is bad, and no work was started.

    `key` is the argument that the message is about, such as `methods[1].gamma`; or None, as for a line of a job file.
    """

    def __init__(self, message: str, key: str | None = None) -> None:
        super().__init__(message if key is None else f"{key}: {message}")
        self.key = key


class CommandError(RuntimeError):
    """The visweep command is missing, or has failed."""

    @classmethod
    def of(cls, status: int, messages: str) -> "CommandError":
        return cls("\n".join([f"visweep ended with status {status}", *messages.splitlines()[-4:]]))
