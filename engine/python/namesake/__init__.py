"""The little of Namesake that must run inside CPython."""
