"""Supply terms as typed, dated editions."""
