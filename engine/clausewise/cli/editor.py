"""The command that an editor starts."""

from pathlib import Path

import click

from clausewise.cli import options
from clausewise.diagnostics import needs_extra


@click.command()
@click.option("--stdio", is_flag=True, hidden=True, expose_value=False, help="Some editors always pass this.")
@options.library
def lsp(library: tuple[Path, ...]) -> None:
    """Run a language server on standard input and output, for an editor."""
    from clausewise.library.sources import library_files

    with needs_extra("The language server", "editor"):
        from clausewise.editor.server import serve

    library_files(library)
    serve(library)
