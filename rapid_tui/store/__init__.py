"""The SQLite database: its tables, the connection and the queries."""
