"""The user's language and locale, as a voice for `solver.wording` and as Qt's own translations."""

from datetime import datetime
from functools import cache
from importlib.resources import files

from PySide6.QtCore import QCoreApplication, QDate, QLibraryInfo, QLocale, QTranslator

from app.look.preferences import settings
from solver.plant.problems import InputError
from solver.wording import Voice, speak, tr

SOURCE_LANGUAGE = "en"
LANGUAGES = {SOURCE_LANGUAGE: "English", "pt_BR": "Português (Brasil)"}  # Each in its own words.
CONTEXT = "Lotwright"
_SETTING = "language"


class LocalVoice(Voice):
    """Has a translator of its own, so that a pack can be printed in one language from a window in another."""

    def __init__(self, language: str, locale: QLocale) -> None:
        self.language, self.locale = language, locale
        self._translator = QTranslator()
        if language != SOURCE_LANGUAGE:
            self._translator.load(str(files("resources") / "translations" / f"lotwright_{language}.qm"))
        self._translated: dict[str, str] = {}
        short = locale.dateFormat(QLocale.FormatType.ShortFormat)
        month_first = 0 <= short.find("M") < short.find("d")
        self._days: dict[tuple[int, str], str] = {}
        self._day_format = "ddd MMM dd" if month_first else "ddd dd MMM"
        self._date_format = "MMM dd, yyyy" if month_first else "dd MMM yyyy"

    def translate(self, text: str) -> str:
        if text not in self._translated:
            self._translated[text] = self._translator.translate(CONTEXT, text) or text
        return self._translated[text]

    def number(self, value: float, decimals: int) -> str:
        return self.locale.toString(float(value), "f", decimals)

    def day(self, when: datetime) -> str:
        return self._spelled(when, self._day_format)

    def date(self, when: datetime) -> str:
        return self._spelled(when, self._date_format)

    def _spelled(self, when: datetime, pattern: str) -> str:
        # A chart spells the same few days thousands of times.
        if (key := (when.toordinal(), pattern)) not in self._days:
            # "seg. 04 jan." would end a sentence twice.
            self._days[key] = self.locale.toString(QDate(when.year, when.month, when.day), pattern).replace(".", "")
        return self._days[key]


def known_language(code: str) -> str:
    """Takes `pt_BR`, `pt-br` or `pt` alike."""
    if language := _closest(code):
        return language
    text = tr("There is no translation into “{language}”. The languages are: {languages}.")
    raise InputError(text.format(language=code, languages=", ".join(LANGUAGES)))


def _closest(code: str) -> str | None:
    tongue = code.replace("-", "_").split("_")[0].casefold()
    return next((language for language in LANGUAGES if language.split("_")[0] == tongue), None)


def system_language() -> str:
    return next(filter(None, map(_closest, QLocale.system().uiLanguages())), SOURCE_LANGUAGE)


@cache
def voice_for(language: str | None) -> LocalVoice:
    """The system's locale goes with the system's language, which is also `None`. Another language brings its own."""
    own, locale = system_language(), QLocale.system()
    if language not in (None, own) or locale.language() == QLocale.Language.C:
        # Qt's plain English is the United States'; ours puts the day first, as the command line does.
        locale = QLocale("en_IE" if (language or own) == SOURCE_LANGUAGE else language or own)
    return LocalVoice(language or own, locale)


def chosen_language() -> str | None:
    """What the user picked in the View menu; `None` follows the system."""
    return _closest(str(settings().value(_SETTING, "")))


def choose_language(language: str | None) -> None:
    settings().setValue(_SETTING, language or "")


def install(application: QCoreApplication) -> LocalVoice:
    """Call before any widget is made: widgets take their texts once."""
    voice = voice_for(chosen_language())
    speak(voice)
    QLocale.setDefault(voice.locale)
    standard_dialogs = QTranslator(application)
    if standard_dialogs.load(f"qtbase_{voice.language}", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)):
        application.installTranslator(standard_dialogs)
    return voice
