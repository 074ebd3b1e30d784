"""One function for each thing that a user does. A change is one transaction and one history entry."""
