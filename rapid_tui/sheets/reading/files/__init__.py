"""Files of every format to sheets of text."""
