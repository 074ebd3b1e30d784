"""The printed pages, drawn straight on a reportlab canvas: a university has thousands of them."""
