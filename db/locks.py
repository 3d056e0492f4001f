"""Who has a file open. The lock is a small file beside it, which any workstation on the share can read."""

import getpass
import json
import os
import platform
import secrets
import threading
import time
from contextlib import suppress
from dataclasses import asdict, dataclass
from datetime import datetime
from pathlib import Path

from db.atomic import patiently
from db.errors import SaveError
from db.paths import real_path
from solver.wording import moment, tr

RENEW_SECONDS = 60
STALE_SECONDS = 15 * 60  # Far more than a renewal, since the clocks of two workstations differ.
_WRITING_SECONDS, _LOOKS = 2, 40
_FAR_FUTURE = 1e10


@dataclass(frozen=True)
class Holder:
    user: str
    computer: str
    process: int
    since: float
    token: str

    def __str__(self) -> str:
        text = tr("{user} has had this file open on {computer} since {moment}.")
        return text.format(user=self.user, computer=self.computer, moment=moment(datetime.fromtimestamp(self.since)))


# A lock that could not be removed, as when its share was away, must not keep its own maker out afterwards.
_given_up: set[Holder] = set()


class LockedError(SaveError):
    def __init__(self, holder: Holder, path: Path) -> None:
        super().__init__(f"{holder} {tr('It can be read, or saved under another name.')}", str(path))
        self.holder = holder


class Lock:
    def __init__(self, path: Path) -> None:
        real = real_path(path)
        self._file = real.with_name(real.name + ".lock")
        self._me = Holder(_user(), platform.node(), os.getpid(), time.time(), secrets.token_hex(8))
        self._released: threading.Event | None = None

    def acquire(self, *, force: bool = False) -> Holder | None:
        """Takes the lock, or else says who has it. Where nobody can write, no lock is needed and none is made."""
        _given_up.discard(self._me)
        for _ in range(3):
            try:
                self._write()
            except FileExistsError:
                if (holder := self._read_once_written()) == self._me:
                    self._keep_fresh()
                    return None
                if holder and not force and not self._is_stale(holder):
                    return holder
                with suppress(OSError):
                    self._file.unlink()
            except OSError:
                break
            else:
                self._keep_fresh()
                break
        return None

    def release(self) -> None:
        if self._released:
            self._released.set()
            self._released = None
            _given_up.add(self._me)
            if self._read() == self._me:
                with suppress(OSError):
                    patiently(self._file.unlink)
                    _given_up.discard(self._me)

    def _write(self) -> None:
        file = self._file.open("x", encoding="utf-8")
        try:
            with file:
                json.dump(asdict(self._me), file)
        except OSError:  # A full disk leaves an empty lock, which would be taken for someone else's.
            self._file.unlink()
            raise

    def _read(self) -> Holder | None:
        try:
            with self._file.open(encoding="utf-8") as file:
                cells = json.loads(file.read(2000))
            since = min(max(0.0, float(cells["since"])), _FAR_FUTURE)
            user, computer, token = (str(cells[key]) for key in ("user", "computer", "token"))
            return Holder(user, computer, int(cells["process"]), since, token)
        except (OSError, ValueError, TypeError, KeyError, OverflowError, RecursionError):
            return None

    def _read_once_written(self) -> Holder | None:
        """The maker of an unreadable lock is either writing it just now, or died doing so."""
        for _ in range(_LOOKS):
            if (holder := self._read()) or self._age() >= _WRITING_SECONDS:
                return holder
            time.sleep(_WRITING_SECONDS / _LOOKS)
        return self._read()

    def _age(self) -> float:
        try:
            return abs(time.time() - self._file.stat().st_mtime)
        except OSError:
            return float("inf")

    def _is_stale(self, holder: Holder) -> bool:
        if holder in _given_up:
            return True
        if holder.computer != self._me.computer:
            return self._age() > STALE_SECONDS
        import psutil

        try:
            process = psutil.Process(holder.process)
            # A process that began after the lock was made has merely been given the same number.
            return process.status() == psutil.STATUS_ZOMBIE or process.create_time() > holder.since + 2
        except psutil.AccessDenied:
            return self._age() > STALE_SECONDS
        except (psutil.Error, ValueError, OverflowError):
            return True

    def _keep_fresh(self) -> None:
        def renew(released: threading.Event) -> None:
            while not released.wait(RENEW_SECONDS):
                if self._read() == self._me:
                    with suppress(OSError):
                        os.utime(self._file)

        if self._released is None:
            self._released = threading.Event()
            threading.Thread(target=renew, args=(self._released,), daemon=True).start()


def _user() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):
        return tr("Someone")
