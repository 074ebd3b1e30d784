"""Writes docs/commands.md from the commands' own help: `python docs/make_commands.py`."""

from pathlib import Path
from typing import Any

import typer

from rapid_tui.cli.main import app

PAGE = Path(__file__).with_name("commands.md")
OPENING = """\
# Commands

`rapid [--db PATH] COMMAND`. The database is `--db`, else `RAPID_DB`, else `rapid.db` in your data folder
(`~/.local/share/rapid` on Linux). `rapid --version` gives the version, and `rapid --install-completion` teaches
your shell the commands.

- Every command but `tui` takes `--json`. [Scripting](scripting.md) has the fields and the exit codes.
- Without `--round`, `solve` takes the earliest unsolved round, and the others take the one last solved. An edit
  finds its exam among the solved rounds that are not closed, and asks for `--round` if several have it.
- A person is a name, an ID or an email, in any case and with or without accents.
"""


def _row(parameter: Any) -> str:
    if parameter.param_type_name == "argument":
        typed = parameter.metavar
    else:
        typed = ", ".join(parameter.opts) + ("" if parameter.is_flag else f" {parameter.metavar or 'N'}")
    default = f" Default: {parameter.show_default}." if isinstance(parameter.show_default, str) else ""
    return f"| `{typed}` | {parameter.help}{default} |"


def page() -> str:
    group: Any = typer.main.get_command(app)
    lines, panel = [OPENING], None
    for name, command in group.commands.items():
        if command.rich_help_panel != panel:
            panel = command.rich_help_panel
            lines.append(f"## {panel}\n")
        lines.append(f"### rapid {name}\n\n{command.help}\n")
        if rows := list(dict.fromkeys(_row(each) for each in command.params if each.name != "json")):
            lines.append("\n".join(["| give | meaning |", "| --- | --- |", *rows, ""]))
    return "\n".join(lines)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
