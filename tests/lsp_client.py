"""pygls's own client, talking to `clausewise lsp` in another process, one request at a time."""

import asyncio
import sys
from collections import defaultdict

from lsprotocol import types as lsp
from pygls.lsp.client import LanguageClient


class Editor:
    def __init__(self, *arguments):
        self.loop, self.client = asyncio.new_event_loop(), LanguageClient("tests", "1")
        self.texts, self.versions, self.published = {}, defaultdict(int), defaultdict(asyncio.Queue)
        self.client.feature(lsp.TEXT_DOCUMENT_PUBLISH_DIAGNOSTICS)(
            lambda told: self.published[told.uri].put_nowait(told)
        )
        self._wait(self.client.start_io, sys.executable, "-m", "clausewise", "lsp", *map(str, arguments))
        self._wait(self.client.initialize_async, lsp.InitializeParams(lsp.ClientCapabilities()))

    def _wait(self, work, *arguments):
        async def run():
            done = work(*arguments)
            return done and await asyncio.wait_for(done, 180)

        return self.loop.run_until_complete(run())

    def type(self, path, text):
        """Gives the diagnostics of this very text."""
        uri = path.as_uri()
        self.versions[uri] += 1
        if path in self.texts:
            document = lsp.VersionedTextDocumentIdentifier(self.versions[uri], uri)
            change = lsp.DidChangeTextDocumentParams(document, [lsp.TextDocumentContentChangeWholeDocument(text)])
            self._wait(self.client.text_document_did_change, change)
        else:
            opened = lsp.DidOpenTextDocumentParams(lsp.TextDocumentItem(uri, "yaml", self.versions[uri], text))
            self._wait(self.client.text_document_did_open, opened)
        self.texts[path] = text
        while (told := self._wait(self.published[uri].get)).version != self.versions[uri]:
            pass
        return list(told.diagnostics)

    def told_of(self, path):
        """The next diagnostics of a file that is not the one being typed."""
        return list(self._wait(self.published[path.as_uri()].get).diagnostics)

    def close(self, path):
        del self.texts[path]
        closed = lsp.DidCloseTextDocumentParams(lsp.TextDocumentIdentifier(path.as_uri()))
        self._wait(self.client.text_document_did_close, closed)

    def _after(self, path, words):
        lines = (self.texts[path].partition(words)[0] + words).split("\n")
        assert words in self.texts[path]
        position = lsp.Position(len(lines) - 1, len(lines[-1].encode("utf-16-le")) // 2)
        return {"text_document": lsp.TextDocumentIdentifier(path.as_uri()), "position": position}

    def hover(self, path, words):
        found = self._wait(self.client.text_document_hover_async, lsp.HoverParams(**self._after(path, words)))
        return found and found.contents.value

    def definition(self, path, words):
        return self._wait(self.client.text_document_definition_async, lsp.DefinitionParams(**self._after(path, words)))

    def uses(self, path, words):
        asked = lsp.ReferenceParams(context=lsp.ReferenceContext(False), **self._after(path, words))
        return self._wait(self.client.text_document_references_async, asked)

    def completions(self, path, words):
        found = self._wait(self.client.text_document_completion_async, lsp.CompletionParams(**self._after(path, words)))
        return {item.label: item for item in found}

    def quit(self):
        self._wait(self.client.shutdown_async, None)
        self._wait(self.client.exit, None)
        self._wait(self.client.stop)
        self.loop.close()
