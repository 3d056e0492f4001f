import pytest

from db.sheets.options import Options
from tests.sheets import gist, reading_of


def spans(folder, sheet, options=None):
    rows = reading_of(folder, sheet, "downtime", options).check(folder)
    return [f"{row['start']:%d %H:%M} to {row['end']:%d %H:%M}" for row in rows]


@pytest.mark.parametrize(
    "sheet",
    [
        "Date;Holiday;Remark|2027-01-13;Fair;Afternoon only",
        "Date;Reason|2027-01-13;Fair (½ day)",
        "Data;Motivo|2027-01-13;Cinzas, meio expediente",
        "Date;Reason|2027-01-13;Closed from 13:00",
        "Date;Half day|2027-01-13;Yes",
        "Date;All day|2027-01-13;No",
        "Start;End;Days|2027-01-13;2027-01-13;0.5",
    ],
)
def test_a_part_of_a_day_is_asked_about(tmp_path, sheet):
    answers = reading_of(tmp_path, sheet, "downtime").questions[0].answers
    read = [spans(tmp_path, sheet, Options().answered(answer.with_number("13.5"))) for answer in answers]
    ends = [("13 12:00", "14 00:00"), ("13 00:00", "13 12:00"), ("13 00:00", "14 00:00"), ("13 00:00", "13 13:30")]
    assert read == [[f"{start} to {end}"] for start, end in [*ends, ("13 13:30", "14 00:00")]]


def test_the_hours_hold_for_each_day_of_a_range_and_for_no_other_row(tmp_path):
    sheet = "From;To;Reason|2027-01-13;2027-01-14;Night shift|2027-01-20;2027-01-20;Fair"
    read = spans(tmp_path, sheet, Options(part_days={"night shift": "22:00-06:00"}))
    assert read == ["13 22:00 to 14 06:00", "14 22:00 to 15 06:00", "20 00:00 to 21 00:00"]


@pytest.mark.parametrize("reason", ["PM", "Twelfth Night", "All day (24 h)"])
def test_other_words_leave_the_day_whole(tmp_path, reason):
    assert gist(reading_of(tmp_path, f"Date;Reason|2027-01-13;{reason}", "downtime")) == f"13/01 14/01 {reason}"


def test_a_row_is_called_a_whole_day_only_once_that_is_the_answer(tmp_path):
    sheet = "Date;Reason|2027-01-13;Half day|2027-01-14;Fair|2027-01-15;Half day"
    assert reading_of(tmp_path, sheet, "downtime").notes == ["Read as a whole day: row 3."]
    answered = reading_of(tmp_path, sheet, "downtime", Options(part_days={"Half day": "0-24"}))
    assert answered.notes == ["Read as a whole day: row 2, row 3, row 4."]
