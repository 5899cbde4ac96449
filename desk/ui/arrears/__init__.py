"""The pages and forms of the arrears desk and the simulator."""
