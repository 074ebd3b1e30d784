"""rapid plans rooms and proctors for large university exams."""

__version__ = "0.1.0"
