"""Domain values to workbooks and CSV. Import the module that you need: some load openpyxl or pandas."""
