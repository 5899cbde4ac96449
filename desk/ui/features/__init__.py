"""Each module here has a `FEATURE`: the screens, account actions and kinds of task that it adds to the window."""
