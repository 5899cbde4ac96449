"""Each module here has `enrich(desk, chance)`, which adds examples of one feature once the history is built."""
