"""Workbooks in the formats .xlsx, .xls and .ods.

python-calamine gives the values. It does not tell what is hidden, how a number is shown, or whether a
formula was ever computed, so one module for each format gathers those marks.
"""
