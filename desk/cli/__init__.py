"""The gas-desk command."""
