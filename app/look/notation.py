"""How this user writes numbers and dates."""

from PySide6.QtCore import QLocale

from db.sheets.text import Style


def user_style() -> Style:
    locale = QLocale()
    return Style.of_locale(locale.decimalPoint(), locale.dateFormat(QLocale.FormatType.ShortFormat))
