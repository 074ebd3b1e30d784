"""Small windows that ask one thing and return a typed answer."""
