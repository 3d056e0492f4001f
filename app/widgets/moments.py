"""A field for a moment on the plant's wall clock."""

from datetime import datetime

from PySide6.QtCore import QDate, QDateTime, QLocale, QTime, QTimeZone
from PySide6.QtWidgets import QDateTimeEdit


class MomentField(QDateTimeEdit):
    def __init__(self, when: datetime) -> None:
        super().__init__(calendarPopup=True)
        self.setTimeZone(QTimeZone.utc())  # Every day has 24 hours, whatever this computer's clock does.
        day_first = not QLocale().dateFormat(QLocale.FormatType.ShortFormat).startswith("M")
        self.setDisplayFormat("ddd dd MMM yyyy  HH:mm" if day_first else "ddd MMM dd yyyy  HH:mm")
        self.show_moment(when)

    @property
    def moment(self) -> datetime:
        day, clock = self.date(), self.time()
        return datetime(day.year(), day.month(), day.day(), clock.hour(), clock.minute())

    def show_moment(self, when: datetime) -> None:
        self.setDateTime(
            QDateTime(QDate(when.year, when.month, when.day), QTime(when.hour, when.minute), QTimeZone.utc())
        )
