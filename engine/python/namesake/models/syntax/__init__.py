"""Reading and editing a program's syntax tree."""
