"""The container of an .xls, and of any Excel file with a password: the compound file of [MS-CFB]."""

import struct
from collections.abc import Sequence
from dataclasses import dataclass

from rapid_tui.sheets.reading.findings import Locked

_LAST_SECTOR = 0xFFFFFFFA
_SMALL_SECTOR, _SMALL_STREAM = 64, 4096
_ENTRY = struct.Struct("<64sH50xII4x")


@dataclass(frozen=True)
class Stream:
    """A stream's sectors within a file."""

    file: bytes
    offsets: list[int]
    sector: int

    @classmethod
    def of_workbook(cls, file: bytes) -> "Stream":
        sector = 1 << struct.unpack_from("<H", file, 30)[0]
        directory_start, small_table_start = struct.unpack_from("<I8xI", file, 48)
        table = _allocation_table(file, sector)

        def stream(start: int) -> Stream:
            return cls(file, [(index + 1) * sector for index in _chain(table, start)], sector)

        entries = list(_ENTRY.iter_unpack(stream(directory_start).read()))
        named = {name[:length].decode("utf-16-le").rstrip("\0").lower(): at for name, length, *at in entries[::-1]}
        if "encryptedpackage" in named:
            raise Locked
        start, size = named.get("workbook") or named["book"]
        if size >= _SMALL_STREAM:
            return stream(start)
        # Small streams are packed into the root entry's stream, under a table of their own.
        root = stream(entries[0][2]).offsets
        chain = _chain(_numbers(stream(small_table_start).read()), start)
        places = (divmod(index * _SMALL_SECTOR, sector) for index in chain)
        return cls(file, [root[index] + within for index, within in places], _SMALL_SECTOR)

    def read(self) -> bytes:
        return b"".join(self.file[offset : offset + self.sector] for offset in self.offsets)

    def file_with(self, content: bytearray) -> bytes:
        """The file with other content, of the same length, in this stream."""
        file = bytearray(self.file)
        for index, offset in enumerate(self.offsets):
            file[offset : offset + self.sector] = content[index * self.sector : (index + 1) * self.sector]
        return bytes(file)


def _allocation_table(file: bytes, sector: int) -> Sequence[int]:
    def numbers_in(index: int) -> Sequence[int]:
        return struct.unpack_from(f"<{sector // 4}I", file, (index + 1) * sector)

    following, extensions, *parts = struct.unpack_from("<111I", file, 68)
    sectors = len(file) // sector
    for _ in range(min(extensions, sectors)):
        *more, following = numbers_in(following)
        parts += more
    needed = parts[: sectors // (sector // 4) + 1]
    return [number for part in needed if part < _LAST_SECTOR for number in numbers_in(part)]


def _numbers(data: bytes) -> Sequence[int]:
    return struct.unpack(f"<{len(data) // 4}I", data)


def _chain(table: Sequence[int], index: int) -> list[int]:
    chain: list[int] = []
    while index < _LAST_SECTOR:
        if len(chain) > len(table):
            raise ValueError("a chain of sectors runs in a circle")
        chain.append(index)
        index = table[index]
    return chain
