"""Rock extensions of polytopes, with certificates that an independent checker verifies.

The names in `__all__` are the public API. Each is imported on first use, so that checking a
certificate loads nothing of the builder, and the command line starts quickly.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from certify.api.auditing import judge
    from certify.api.building import build, find_path, solve
    from certify.api.checking import check
    from certify.api.comparing import compare
    from certify.api.exporting import describe, export, to_networkx
    from certify.api.files import example, load, polytope, read, save
    from certify.api.showing import show
    from certify.builder.walks.edges import Edge
    from certify.format.certificates import Certificate
    from certify.format.errors import CertifyError, InputError, InputWarning, LimitError
    from certify.format.problem import Problem
    from certify.report.description import Description
    from certify.report.result import RejectedError, Report

__version__ = "1.2.0"
__all__ = [
    "Certificate",
    "CertifyError",
    "Description",
    "Edge",
    "InputError",
    "InputWarning",
    "LimitError",
    "Problem",
    "RejectedError",
    "Report",
    "build",
    "check",
    "compare",
    "describe",
    "example",
    "export",
    "find_path",
    "judge",
    "load",
    "polytope",
    "read",
    "save",
    "show",
    "solve",
    "to_networkx",
]

_HOMES = {
    "api.auditing": "judge",
    "api.building": "build find_path solve",
    "api.checking": "check",
    "api.comparing": "compare",
    "api.exporting": "describe export to_networkx",
    "api.files": "example load polytope read save",
    "api.showing": "show",
    "builder.walks.edges": "Edge",
    "format.certificates": "Certificate",
    "format.errors": "CertifyError InputError InputWarning LimitError",
    "format.problem": "Problem",
    "report.description": "Description",
    "report.result": "RejectedError Report",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        for home, names in _HOMES.items():
            if name in names.split():
                return getattr(import_module(f"certify.{home}"), name)
        raise AttributeError(f"module 'certify' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
