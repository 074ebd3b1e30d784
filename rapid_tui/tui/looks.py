"""Themes, and the few styles that text may have.

Text uses the terminal's named colours only. The dark and the light theme map them to their own shades, and the
terminal theme leaves them to the user's palette.
"""

import os

from rich.terminal_theme import TerminalTheme
from textual.theme import Theme

GOOD, WARN, BAD, ACCENT, QUIET, KEY = "green", "yellow", "bold red", "cyan", "dim", "bold cyan"
# Neighbours differ in height as well as in colour.
SERIES = (("▇", "blue"), ("▅", "cyan"), ("▃", "magenta"), ("▇", "green"), ("▅", "yellow"), ("▃", "red"))


def _palette(*colours: str) -> TerminalTheme:
    """Background, foreground, then the eight named colours."""
    back, fore, *named = ((red, green, blue) for red, green, blue in map(bytes.fromhex, colours))
    return TerminalTheme(back, fore, named, named)


DARK_PALETTE = _palette(
    "14171f", "dde2ec", "14171f", "ff7b86", "8fd694", "f0c674", "6ea8fe", "c79bf2", "5fd4d0", "dde2ec"
)
LIGHT_PALETTE = _palette(
    "fbfaf7", "22262e", "22262e", "b91c2c", "1a7032", "8a5a00", "1f5fc4", "7d3cb5", "096c78", "fbfaf7"
)

THEMES = (
    Theme(
        "dark",
        primary="#6ea8fe",
        accent="#5fd4d0",
        warning="#f0c674",
        error="#ff7b86",
        success="#8fd694",
        foreground="#dde2ec",
        background="#14171f",
        surface="#1c212c",
        panel="#272e3d",
        variables={
            "border-blurred": "#3c455a",
            "block-cursor-background": "#2b4470",
            "scrollbar": "#4a5570",
            "scrollbar-background": "#1c212c",
        },
    ),
    Theme(
        "light",
        primary="#1f5fc4",
        accent="#096c78",
        warning="#8a5a00",
        error="#b91c2c",
        success="#1a7032",
        foreground="#22262e",
        background="#fbfaf7",
        surface="#ffffff",
        panel="#e6e8ec",
        dark=False,
        variables={
            "border-blurred": "#b4bac6",
            "block-cursor-background": "#cbdffd",
            "block-cursor-foreground": "#22262e",
            "scrollbar": "#b4bac6",
            "scrollbar-background": "#eeeff1",
        },
    ),
    Theme(
        "terminal",
        ansi=True,
        primary="ansi_cyan",
        accent="ansi_cyan",
        warning="ansi_yellow",
        error="ansi_red",
        success="ansi_green",
        foreground="ansi_default",
        background="ansi_default",
        variables={
            "ansi-background": "ansi_default",
            "ansi-foreground": "ansi_default",
            "border-blurred": "ansi_default",
            "block-cursor-background": "ansi_default",
            "block-cursor-text-style": "bold reverse",
            "block-cursor-blurred-text-style": "bold reverse",
            "scrollbar": "ansi_cyan",
            "scrollbar-background": "ansi_default",
        },
    ),
)


def fitting_theme(*, no_colour: bool) -> str:
    """`RAPID_THEME`, or what the terminal says about itself."""
    env = os.environ
    many_colours = "256" in env.get("TERM", "") or env.get("COLORTERM") in ("truecolor", "24bit") or os.name == "nt"
    if no_colour:
        return "terminal"
    if env.get("RAPID_THEME") in {theme.name for theme in THEMES}:
        return env["RAPID_THEME"]
    if not many_colours:
        return "terminal"
    return "light" if env.get("COLORFGBG", "").rpartition(";")[2] in ("7", "15") else "dark"
