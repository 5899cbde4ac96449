"""The steps of a gas charge. Each holds its arithmetic, its printed lines and its clause."""
