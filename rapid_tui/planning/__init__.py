"""Pure functions: a problem goes in and a plan comes out."""
