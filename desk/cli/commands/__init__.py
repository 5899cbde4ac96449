"""Each module here has `register(app)`, which adds its commands. Each imports its operations when it runs."""
