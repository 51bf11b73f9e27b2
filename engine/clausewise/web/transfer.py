"""What comes from a page and goes back to it. Nothing that arrives here can lead to the disk."""

import json
from typing import Annotated, Any

from fastapi import Response, UploadFile
from pydantic import AfterValidator

from clausewise.inputs.attachments import Attachments
from clausewise.inputs.building_file import BuildingFile
from clausewise.reading.located import FORMAT, as_fields, check_format, locate


def _encodable(data: dict[str, Any]) -> dict[str, Any]:
    """JSON can spell half of a character, which no answer could repeat."""
    json.dumps(data, ensure_ascii=False).encode()
    return data


Data = Annotated[dict[str, Any], AfterValidator(_encodable)]

_MEDIA_TYPES = {
    "yaml": "application/yaml",
    "json": "application/json",
    "html": "text/html",
    "zip": "application/zip",
    "pdf": "application/pdf",
    "docx": "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}
A_FILE: dict[int | str, Data] = {200: {"description": "The file.", "content": {"application/octet-stream": {}}}}


def building_file(building: Data) -> BuildingFile:
    """Each value is placed by its path in the data, so that a problem can be shown at its field."""
    data = as_fields(locate({"format": FORMAT, **building}, ""), "a building")
    check_format(data)
    return BuildingFile(data, Attachments())


def name_of(upload: UploadFile) -> str:
    return (upload.filename or "file").replace("\\", "/").rpartition("/")[2]


def download(content: bytes, stem: str, format: str) -> Response:
    disposition = f'attachment; filename="{stem}.{format}"'
    return Response(content, media_type=_MEDIA_TYPES[format], headers={"Content-Disposition": disposition})
