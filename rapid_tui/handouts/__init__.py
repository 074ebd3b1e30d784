"""What is printed or sent for exam day."""
