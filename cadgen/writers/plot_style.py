"""Makes plots look the same whatever the user's own matplotlib settings are."""

from contextlib import AbstractContextManager
from typing import Any

from matplotlib import style


def own_style(settings: dict[str, Any] | None = None) -> AbstractContextManager[None]:
    return style.context(["default", settings or {}])
