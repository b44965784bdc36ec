"""Writes the workbook that the tests of the table reader use: make_workbook.py FILE."""

import datetime
import sys

import openpyxl


def write_workbook(path: str) -> None:
    book = openpyxl.Workbook()
    book.active.title = "Cover"
    book.active["A1"] = "Tests of May"
    wear = book.create_sheet("Wear")
    wear["B1"] = "Wear test of 3 May"
    for row in ([], [None, "time", "VB", "note"], [None, None, "µm"], [None, datetime.time(0, 1, 30), 100, "größer"]):
        wear.append(row)
    wear.append([None, datetime.time(0, 3), None, True])
    wear.append([None, datetime.timedelta(hours=25), 1.125, datetime.date(2024, 5, 3)])
    wear["D7"].number_format = "dd.mm.yyyy"
    wear["C7"].number_format = '0.0 "microns"'
    cuts = book.create_sheet("Cuts")
    for row in (["diameter", "cutting_speed"], [50, 100], [25, "=2*50"], ["1.200", 90]):
        cuts.append(row)
    book.save(path)


if __name__ == "__main__":
    write_workbook(sys.argv[1])
