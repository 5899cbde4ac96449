"""What any program needs: language, dates, parsing and refusals. It knows nothing of gas."""
