"""The errors that users meet."""

from cadgen.core.design import Design, Sized


class CadgenError(Exception):
    """Base of every error that cadgen raises on purpose."""


class InputError(CadgenError):
    """The input cannot be read, or a value in it is impossible."""


class DesignRejected(CadgenError):
    """The design, or its solids, failed a check. `design.checks` says which."""

    def __init__(self, design: Design) -> None:
        super().__init__(design)
        self.design = design

    def reasons(self) -> list[str]:
        """Return one line for each failed check, and then the advice if there is any."""
        advice = self.design.advice if isinstance(self.design, Sized) else None
        lines = [check.explain(name) for name, check in self.design.checks.items() if check.rejects]
        return [*lines, str(advice)] if advice else lines

    def __str__(self) -> str:
        return "\n  ".join([f"{self.design.name} is rejected:", *self.reasons()])


class BuildError(CadgenError):
    """The solids could not be built, or the files could not be written."""


class WriteError(BuildError):
    """A file could not be written. The design is not at fault."""


class NeedsFlags(InputError):
    """An input error that goes away if the user runs the same command with `flags` added."""

    def __init__(self, problem: str, flags: list[str]) -> None:
        super().__init__(problem, flags)
        self.problem = problem
        self.flags = flags

    def __str__(self) -> str:
        return self.problem


class KeyProblem(InputError):
    """An input error that belongs to one key. The reader adds where that key was written."""

    def __init__(self, key: str, problem: str) -> None:
        super().__init__(key, problem)
        self.key = key
        self.problem = problem

    def __str__(self) -> str:
        return f"{self.key}: {self.problem}"


class LocatedProblem(InputError):
    """A `KeyProblem` whose message says where the key was written."""

    def __init__(self, message: str, key: str) -> None:
        super().__init__(message, key)
        self.message = message
        self.key = key

    def __str__(self) -> str:
        return self.message


def exit_status(error: Exception) -> int:
    """Return the command's exit status for an error: 1 for a rejection, 2 for bad input, and otherwise 3."""
    return 1 if isinstance(error, DesignRejected) else 2 if isinstance(error, InputError) else 3
