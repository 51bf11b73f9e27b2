"""Speaks the Language Server Protocol, through pygls."""

from __future__ import annotations

import asyncio
import contextlib
import gc
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from lsprotocol import types as lsp
from pygls.lsp.server import LanguageServer
from pygls.uris import to_fs_path

from clausewise.committee.inspection import Remark
from clausewise.diagnostics import ClausewiseError, Place, Source
from clausewise.editor import advice
from clausewise.editor.faults import remarks_on
from clausewise.editor.mentions import Mention, Reader
from clausewise.editor.workspace import LIBRARY_KINDS, OpenFile, Workspace, path_of
from clausewise.version import __version__

PAUSE_SECONDS = 0.01
"""Long enough to read the keystrokes that came in during the last check, so that only the latest text is checked."""
_SEVERITIES = {
    "fault": lsp.DiagnosticSeverity.Error,
    "warning": lsp.DiagnosticSeverity.Warning,
    "note": lsp.DiagnosticSeverity.Information,
}
_KINDS = {
    "name": lsp.CompletionItemKind.Variable,
    "function": lsp.CompletionItemKind.Function,
    "key": lsp.CompletionItemKind.Property,
    "choice": lsp.CompletionItemKind.EnumMember,
}


class Session:
    """`found` holds, for each open file, the diagnostics that checking it gave, by the file in which they lie."""

    def __init__(self, server: LanguageServer, folders: Sequence[Path]) -> None:
        self.server = server
        self.workspace = Workspace([folder.resolve() for folder in folders])
        self.uris: dict[Path, str] = {}
        self.found: dict[Path, dict[Path, list[lsp.Diagnostic]]] = {}
        self.waiting: list[Path] = []
        self.timer: asyncio.TimerHandle | None = None

    def changed(self, uri: str) -> None:
        if path := _path(uri):
            self.uris[path] = uri
            self.workspace.hold(path, self.server.workspace.get_text_document(uri).source)
            self._check_soon([path, *self._resting_on(path)])

    def closed(self, uri: str) -> None:
        if (path := _path(uri)) and path in self.workspace.unsaved:
            others = self._resting_on(path)
            del self.workspace.unsaved[path]
            self.workspace.last_sound.pop(path, None)
            self._publish(path, {})
            self._check_soon(others)

    def saved(self) -> None:
        """An open file may name the one that was saved, as a table or an amendment."""
        self._check_soon(list(self.workspace.unsaved))

    def _resting_on(self, path: Path) -> list[Path]:
        return list(self.workspace.unsaved) if self.workspace.file(path).kind in LIBRARY_KINDS else []

    def _check_soon(self, paths: Sequence[Path]) -> None:
        self.waiting = [path for path in dict.fromkeys((*paths, *self.waiting)) if path in self.workspace.unsaved]
        if self.timer:
            self.timer.cancel()
        if self.waiting:
            self.timer = asyncio.get_running_loop().call_later(PAUSE_SECONDS, self._check_next)

    def _check_next(self) -> None:
        """One at a time, so that a keystroke never waits for every open file."""
        file = self.workspace.file(self.waiting.pop(0))
        self._check_soon([])
        found: dict[Path, list[lsp.Diagnostic]] = {file.path: []}
        try:
            for path, diagnostic in (self._diagnostic(remark, file) for remark in remarks_on(file)):
                found.setdefault(path, []).append(diagnostic)
        except Exception as failure:  # Silence would pass for a sound file.
            message = f"Clausewise could not check this file: {failure!r}"
            found[file.path].append(lsp.Diagnostic(self._range(Place(file.source)), message, _SEVERITIES["fault"]))
        is_first = not self.found
        self._publish(file.path, found)
        if is_first:
            # The library lives as long as the server, and walking it would hold up a later keystroke.
            gc.freeze()

    def _publish(self, origin: Path, found: dict[Path, list[lsp.Diagnostic]]) -> None:
        before, self.found[origin] = self.found.get(origin, {}), found
        for path in {**found, **before}:
            # An open file speaks for itself.
            origins = [path] if path in self.workspace.unsaved else self.found
            if origin in origins:
                each = {repr(one): one for other in origins for one in self.found[other].get(path, ())}
                is_open = path in self.workspace.unsaved
                version = self.server.workspace.get_text_document(self._uri(path)).version if is_open else None
                published = lsp.PublishDiagnosticsParams(self._uri(path), list(each.values()), version)
                self.server.text_document_publish_diagnostics(published)

    def _diagnostic(self, remark: Remark, file: OpenFile) -> tuple[Path, lsp.Diagnostic]:
        problem, place = remark.problem, remark.problem.place
        message = "\n".join(filter(None, (problem.message, problem.hint)))
        if place is None or not place.source.text or not self._can_show(place.source, file):
            if place and place.source.name != file.source.name:
                message = f"{place}: {message}"
            place = _where_named(place, file.source)
        also = [problem.also] if problem.also and problem.also.source.text else []
        return path_of(place.source), lsp.Diagnostic(
            range=self._range(place),
            message=message,
            severity=_SEVERITIES[remark.severity],
            code=remark.kind,
            source="clausewise",
            related_information=[lsp.DiagnosticRelatedInformation(self._location(one), "And here") for one in also],
        )

    @staticmethod
    def _can_show(source: Source, file: OpenFile) -> bool:
        """What an amendment or a building does to another file is no fault of that file."""
        return file.kind in LIBRARY_KINDS or source.name == file.source.name

    def hover(self, asked: lsp.HoverParams) -> lsp.Hover | None:
        for reader, mention in self._mentioned(asked):
            words = lsp.MarkupContent(lsp.MarkupKind.Markdown, advice.description(reader, mention.id))
            return lsp.Hover(words, self._range(mention.place))
        return None

    def definition(self, asked: lsp.DefinitionParams) -> list[lsp.Location]:
        return [self._location(mention.defined) for _, mention in self._mentioned(asked)]

    def references(self, asked: lsp.ReferenceParams) -> list[lsp.Location]:
        uses = (use for reader, mention in self._mentioned(asked) for use in reader.uses(mention))
        return [
            self._location(use.place) for use in uses if asked.context.include_declaration or use.place != use.defined
        ]

    def completion(self, asked: lsp.CompletionParams) -> Iterator[lsp.CompletionItem]:
        for reader, offset in self._cursor(asked):
            source = reader.file.source
            # Editors end a word at a dot, and would type the start of `member.P` again.
            typed = self._range(Place(source, offset - len(advice.typed_word(source.text, offset)), offset))
            for offer in advice.offers(reader, offset):
                edit = lsp.TextEdit(typed, offer.text + ": " * (offer.kind == "key"))
                yield lsp.CompletionItem(offer.text, kind=_KINDS[offer.kind], detail=offer.detail, text_edit=edit)

    def _cursor(self, asked: Any) -> list[tuple[Reader, int]]:
        """Empty where there is nothing to say: the file is not ours, or no library can be read."""
        with contextlib.suppress(ClausewiseError):
            if (path := _path(asked.text_document.uri)) and (file := self.workspace.file(path)).kind:
                lines = [f"{line}\n" for line in file.source.text.split("\n")]
                at = self.server.workspace.position_codec.position_from_client_units(lines, asked.position)
                offset = sum(map(len, lines[: at.line])) + min(at.character, len(lines[at.line]) - 1)
                return [(Reader(file), offset)]
        return []

    def _mentioned(self, asked: Any) -> list[tuple[Reader, Mention]]:
        return [(reader, mention) for reader, offset in self._cursor(asked) if (mention := reader.at(offset))]

    def _uri(self, path: Path) -> str:
        return self.uris.get(path) or path.as_uri()

    def _location(self, place: Place) -> lsp.Location:
        return lsp.Location(self._uri(path_of(place.source)), self._range(place))

    def _range(self, place: Place) -> lsp.Range:
        text, units = place.source.text, self.server.workspace.position_codec.client_num_units

        def position(offset: int) -> lsp.Position:
            return lsp.Position(text.count("\n", 0, offset), units(text[text.rfind("\n", 0, offset) + 1 : offset]))

        return lsp.Range(position(place.start), position(max(place.start, place.end)))


def _path(uri: str) -> Path | None:
    name = to_fs_path(uri) if uri.startswith("file:") else None
    return Path(name).resolve() if name else None


def _where_named(place: Place | None, source: Source) -> Place:
    """A fault in a table is shown at the table's name, and any other on the first line."""
    name = Path(place.source.name.partition(":")[0].partition(",")[0]).name if place else ""
    start = source.text.find(name) if name else -1
    return Place(source, start, start + len(name)) if start >= 0 else Place(source, 0, len(source.text.split("\n")[0]))


def serve(folders: Sequence[Path]) -> None:
    # Whole texts, since pygls would apply a part by lines that end where the protocol's do not.
    server = LanguageServer("clausewise", __version__, lsp.TextDocumentSyncKind.Full)
    session = Session(server, folders)
    features = {
        lsp.TEXT_DOCUMENT_DID_OPEN: lambda told: session.changed(told.text_document.uri),
        lsp.TEXT_DOCUMENT_DID_CHANGE: lambda told: session.changed(told.text_document.uri),
        lsp.TEXT_DOCUMENT_DID_CLOSE: lambda told: session.closed(told.text_document.uri),
        lsp.TEXT_DOCUMENT_DID_SAVE: lambda _: session.saved(),
        lsp.TEXT_DOCUMENT_HOVER: lambda asked: session.hover(asked),
        lsp.TEXT_DOCUMENT_DEFINITION: lambda asked: session.definition(asked),
        lsp.TEXT_DOCUMENT_REFERENCES: lambda asked: session.references(asked),
    }
    for name, answer in features.items():
        server.feature(name)(answer)
    completing = server.feature(lsp.TEXT_DOCUMENT_COMPLETION, lsp.CompletionOptions(trigger_characters=["."]))
    completing(lambda asked: list(session.completion(asked)))
    server.start_io()
