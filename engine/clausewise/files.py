"""Reading and writing whole files: bounded, in any common encoding, and atomic."""

import codecs
import errno
import io
import os
import re
import stat
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from itertools import count
from pathlib import Path
from typing import BinaryIO

from clausewise.diagnostics import ClausewiseError, Place, Source, error, suggest, warn
from clausewise.resources import display_name

MOST_BYTES = 20_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_WESTERN = re.compile(rb"[\xc0-\xff]{3}|[\xa1-\xff]{4}|[\xc2\xc3][\x80-\xbf]|\xe2\x80|\x83.\x83")
"""What Windows-1252 text does not hold: a word in another script's code page, or a piece of UTF-8."""


_inputs: ContextVar[set[str] | None] = ContextVar("inputs", default=None)


@contextmanager
def one_run(earlier: Iterable[str] = ()) -> Iterator[set[str]]:
    """Within it, no file that was read is written over, and what the system refuses is a `ClausewiseError`.

    Gives the files read. A run within another is part of it.
    """
    read = _inputs.get()
    token = _inputs.set(read := set() if read is None else read)
    read.update(earlier)
    try:
        yield read
    except Exception as failure:
        if refusal := _refusal(failure):
            raise refusal from None
        raise
    finally:
        _inputs.reset(token)


def _refusal(failure: Exception) -> ClausewiseError | None:
    no_room = "Free some space, or name another folder for temporary files in TMPDIR (TEMP on Windows)."
    # lxml, which writes workbooks, gives the system's errors a kind of its own.
    if type(failure).__name__ == "SerialisationError" and str(failure).startswith("IO_"):
        return error(f"cannot write a temporary file: {failure}", hint=no_room)
    if not isinstance(failure, OSError) or failure.errno is None:
        return None
    if failure.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG) or "temporary directory" in str(failure):
        return error(f"cannot write a temporary file: {failure.strerror}", hint=no_room)
    if failure.filename is None:
        return error(f"the system refused: {failure.strerror}")
    return error(f"cannot use this file: {failure.strerror}", Place(Source(str(failure.filename)[:300])))


def note_inputs(*files: object) -> None:
    """Those of `files` that are paths are the run's inputs."""
    if (read := _inputs.get()) is not None:
        read.update(os.path.abspath(file) for file in files if isinstance(file, str | os.PathLike))  # noqa: PTH100


def note_absolute_inputs(paths: Iterable[str]) -> None:
    if (read := _inputs.get()) is not None:
        read.update(paths)


def read_bytes(file: Path | str, most: int = MOST_BYTES) -> bytes:
    note_inputs(file)
    try:
        with open(file, "rb") as stream:  # noqa: PTH123
            size = os.fstat(stream.fileno()).st_size
            content = stream.read(min(size or most, most) + 1)
    except FileNotFoundError:
        hint = suggest(
            Path(file).name, [entry.name for entry in Path(file).parent.glob("*")], "Check the name and folder."
        )
        raise error("no such file", _place(file), hint) from None
    except OSError as failure:
        raise error(f"cannot read this file: {failure.strerror}", _place(file)) from None
    except ValueError:
        raise error("a file cannot have this name", _place(file)) from None
    if len(content) > most:
        raise error(f"the file is larger than {most // 1_000_000} MB", _place(file))
    return content


def _place(file: Path | str) -> Place:
    return Place(Source(display_name(Path(file))))


def encoding_of(stream: BinaryIO, name: str, stated: str = "") -> str:
    """By its byte-order mark, else as `stated`, else UTF-8, else Windows-1252. The whole file is known to decode."""
    start = stream.read(4)
    marked = [encoding for mark, encoding in _MARKS if start.startswith(mark)]
    if not marked and b"\0" in start[:2]:
        marked = ["utf-16-be" if start[0] == 0 else "utf-16-le"]
    encoding = marked[0] if marked else stated or "utf-8"
    if not (line := _undecodable_line(stream, encoding, name)):
        return encoding
    stream.seek(0)
    western = not (marked or stated or any(map(_NOT_WESTERN.search, _blocks(stream))))
    if western and not _undecodable_line(stream, "cp1252", name):
        return "cp1252"
    hint = "Save it as UTF-8 text. In Excel, that is 'CSV UTF-8'."
    raise error("cannot tell how this line is encoded", Place(Source(f"{name}:{line}")), hint)


def _blocks(stream: BinaryIO) -> Iterator[bytes]:
    return iter(lambda: stream.read(1 << 20) + stream.readline(1 << 16), b"")


def _undecodable_line(stream: BinaryIO, encoding: str, name: str) -> int:
    """0 if there is none."""
    stream.seek(0)
    decoder, block, before = codecs.getincrementaldecoder(encoding)(), b"", 0
    try:
        for block in _blocks(stream):
            if (b"\0" in block and not encoding.startswith(("utf-16", "utf-32"))) or "\0" in decoder.decode(block):
                raise error("this is not a text file", Place(Source(name)), "Save it as UTF-8 text.")
            before += len(block)
        decoder.decode(b"", final=True)
    except UnicodeError as failure:
        stream.seek(0)
        end, lines = before + getattr(failure, "start", 0), 1
        while part := stream.read(min(end - stream.tell(), 1 << 20)):
            lines += part.count(b"\n")
        return lines
    return 0


def decode(content: bytes, name: str) -> Source:
    """Line ends become LF."""
    text = content.decode(encoding_of(io.BytesIO(content), name))
    return Source(name, text.replace("\r\n", "\n").replace("\r", "\n"))


def read_source(path: Path) -> Source:
    return decode(read_bytes(path), display_name(path))


def check_output(path: Path) -> None:
    """Refuses now what would fail only after the work."""
    with _writing(path):
        if target := _target(path):
            draft = _draft_for(target)
            draft.touch()
            draft.unlink()


def write_atomically(path: Path, content: bytes) -> Path:
    """Gives the file written, which is another if `path` is locked."""
    written = [path]
    with drafting(path, written.append) as draft:
        draft.write_bytes(content)
    return written[-1]


def rewrite_atomically(path: Path, content: bytes) -> None:
    """For a file that the run is meant to read and then add to. Under another name it would be of no use."""
    token = _inputs.set(None)
    try:
        with drafting(path, if_locked=None) as draft:
            draft.write_bytes(content)
    finally:
        _inputs.reset(token)


@contextmanager
def drafting(path: Path, if_locked: Callable[[Path], object] | None = lambda _: None) -> Iterator[Path]:
    """Gives a file to write in its place, so that `path` holds either its old content or all of the new.

    If `path` is locked, the new goes to another name, which `if_locked` is told. With None, a lock is an error.
    """
    with _writing(path):
        target = _target(path)
        if target is None:
            yield path
            return
        draft = _draft_for(target)
        try:
            yield draft
            try:
                draft.replace(target)
            except OSError as failure:
                if not (if_locked and failure.errno in (errno.EACCES, errno.EPERM, errno.EBUSY) and target.exists()):
                    raise
                names = (target.with_stem(f"{target.stem} ({number})") for number in count(2))
                draft.replace(other := next(name for name in names if not os.path.lexists(name)))
                warn(f"{path} is locked, perhaps open in another program, so this is saved as {other}")
                if_locked(other)
        finally:
            with suppress(OSError):
                draft.unlink()


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    if "\0" in str(path):
        raise error("a file cannot have this name", Place(Source(str(path))))
    try:
        yield
    except OSError as failure:
        if "temporary directory" in str(failure):
            raise
        reason = os.strerror(failure.errno) if failure.errno else failure
        raise error(f"cannot write this file: {reason}", Place(Source(str(path)))) from None


def _target(path: Path) -> Path | None:
    """The file that links lead to. None for a device or pipe, which must be written to and never replaced."""
    with suppress(FileNotFoundError):
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            raise OSError(errno.EISDIR, "")
        if not stat.S_ISREG(status.st_mode):
            return None
        if any(_is_file(name, status) for name in _inputs.get() or ()):
            raise error("the output would overwrite the input", Place(Source(str(path))), "Choose another name.")
    return Path(os.path.realpath(path))


def _is_file(name: str, status: os.stat_result) -> bool:
    try:
        return os.path.samestat(os.stat(name), status)  # noqa: PTH116
    except (OSError, ValueError):
        return False


def _draft_for(target: Path) -> Path:
    # Short, since the target's own name may be as long as a name can be.
    return target.parent / f".{target.name[:40]}.{os.urandom(4).hex()}.part"


def with_fixed_dates(archive: bytes) -> bytes:
    """An Office file with the time of writing taken out, so that the same input gives the same bytes."""
    import zipfile

    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(archive)) as source, zipfile.ZipFile(stream, "w") as fixed:
        for name in source.namelist():
            content = source.read(name)
            if name == "docProps/core.xml":
                content = re.sub(rb"<dcterms:(created|modified)\b.*?</dcterms:\1>", b"", content)
            fixed.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return stream.getvalue()
