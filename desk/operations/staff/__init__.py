"""Who may work here, and what each has done."""
