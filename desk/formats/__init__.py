"""Outside files: spreadsheets, banks and convenience stores."""
