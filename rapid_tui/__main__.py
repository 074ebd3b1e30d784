"""`python -m rapid_tui` is the `rapid` command."""

from rapid_tui.cli.main import main

main()
